import type { ReactNode } from "react";
import { Button } from "./Button.tsx";
import { Dialog, DialogActions } from "./Dialog.tsx";
import { Notice } from "./Notice.tsx";

interface ConfirmDialogProps {
  title: string;
  description: ReactNode;
  confirm: string;
  danger?: boolean;
  busy: boolean;
  error: string | undefined;
  onConfirm: () => void;
  onClose: () => void;
  children?: ReactNode;
}

/** Asks before an action that others will feel, and shows why if it fails. */
export function ConfirmDialog({ title, description, onClose, children, error, ...action }: ConfirmDialogProps) {
  return (
    <Dialog title={title} description={description} onClose={onClose}>
      {(children || error) && (
        <div className="space-y-3 overflow-y-auto px-5 pb-5">
          {children}
          {error && <Notice tone="bad">{error}</Notice>}
        </div>
      )}
      <DialogActions>
        <Button onClick={onClose}>Cancel</Button>
        <Button variant={action.danger ? "danger" : "primary"} busy={action.busy} onClick={action.onConfirm}>
          {action.confirm}
        </Button>
      </DialogActions>
    </Dialog>
  );
}
