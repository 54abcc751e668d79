import clsx from "clsx";
import { X } from "lucide-react";
import { Dialog as Primitive } from "radix-ui";
import { type ReactNode, useState } from "react";
import { IconButton } from "./Button.tsx";

interface DialogProps {
  title: string;
  description: ReactNode;
  /** A wide dialog holds work that a stray click outside must not throw away. */
  wide?: boolean;
  /** Fills the window, for work that needs a canvas or a gallery. */
  full?: boolean;
  onClose: () => void;
  children: ReactNode;
}

/** A modal dialog, open while it is rendered. */
export function Dialog({ title, description, wide, full, onClose, children }: DialogProps) {
  const [opener] = useState(() => document.activeElement);
  return (
    <Primitive.Root open onOpenChange={onClose}>
      <Primitive.Portal>
        <Primitive.Overlay className="fixed inset-0 z-40 flex animate-appear items-center justify-center bg-scrim p-3">
          <Primitive.Content
            onInteractOutside={(event) => (wide || full) && event.preventDefault()}
            onCloseAutoFocus={() => opener instanceof HTMLElement && opener.focus()}
            className={clsx(
              "relative flex w-full flex-col rounded-xl border bg-surface shadow-float outline-none",
              full ? "h-full max-h-224 max-w-352 overflow-hidden" : "max-h-[min(100%,52rem)]",
              !full && (wide ? "max-w-2xl" : "max-w-md"),
            )}
          >
            <div
              className={clsx(
                "wrap-anywhere px-5 pr-12",
                full ? "flex flex-wrap items-baseline gap-x-3 border-b py-3" : "pt-5 pb-4",
              )}
            >
              <Primitive.Title className="font-display font-medium text-[1.375rem]/7">{title}</Primitive.Title>
              <Primitive.Description className="mt-1 whitespace-pre-line text-soft">
                {description}
              </Primitive.Description>
            </div>
            {children}
            <IconButton label="Close" icon={X} onClick={onClose} className="absolute top-3 right-3" />
          </Primitive.Content>
        </Primitive.Overlay>
      </Primitive.Portal>
    </Primitive.Root>
  );
}

/** The row of buttons at the foot of a dialog. */
export function DialogActions({ children }: { children: ReactNode }) {
  return <div className="flex flex-none items-center justify-end gap-2 border-t px-5 py-3">{children}</div>;
}
