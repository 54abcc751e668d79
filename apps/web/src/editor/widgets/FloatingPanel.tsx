import { Popover } from "radix-ui";
import type { ReactNode } from "react";

interface FloatingPanelProps {
  anchor: HTMLElement;
  label: string;
  onClose: () => void;
  children: ReactNode;
}

/** A panel below a widget, at the page's size whatever the zoom, and open while it is rendered. */
export function FloatingPanel({ anchor, label, onClose, children }: FloatingPanelProps) {
  return (
    <Popover.Root open onOpenChange={onClose}>
      <Popover.Anchor virtualRef={{ current: anchor }} />
      <Popover.Portal>
        <Popover.Content
          aria-label={label}
          align="start"
          sideOffset={4}
          collisionPadding={8}
          // The anchor's own click closes it.
          onInteractOutside={(event) =>
            event.target instanceof Node && anchor.contains(event.target) && event.preventDefault()
          }
          onCloseAutoFocus={(event) => {
            event.preventDefault();
            if (document.activeElement === document.body) anchor.focus({ preventScroll: true });
          }}
          className="z-40 flex max-h-(--radix-popover-content-available-height) min-w-[min(max(14rem,var(--radix-popover-trigger-width)),90vw)] max-w-[min(34rem,90vw)] animate-appear flex-col rounded-lg border border-edge bg-raised shadow-float outline-none"
        >
          {children}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
