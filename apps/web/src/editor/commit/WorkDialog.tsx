import type { ReactNode } from "react";
import { Dialog } from "../../design/Dialog.tsx";

interface WorkDialogProps {
  title: string;
  description: ReactNode;
  /** Always in view, below the work. */
  foot: ReactNode;
  onClose: () => void;
  children: ReactNode;
}

/** A dialog that holds a diff or a conflict, laid out as their pages are. */
export function WorkDialog({ foot, children, ...dialog }: WorkDialogProps) {
  return (
    <Dialog full {...dialog}>
      <div className="flex min-h-0 flex-1 flex-col bg-ground max-lg:overflow-y-auto lg:flex-row max-lg:[&>*>*]:static">
        {children}
      </div>
      <div className="flex-none border-t px-5 py-3">{foot}</div>
    </Dialog>
  );
}
