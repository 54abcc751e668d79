import type { Point } from "@gesso/graph-core/edit";
import { ChevronRight } from "lucide-react";
import { DropdownMenu } from "radix-ui";
import { Fragment } from "react";
import { keyCaps } from "../keys.ts";
import { useFocusReturn } from "../use-focus-return.ts";
import type { Item } from "./item.ts";

const PANEL =
  "z-50 max-h-(--radix-dropdown-menu-content-available-height) min-w-40 animate-appear overflow-y-auto rounded-lg border border-edge bg-raised p-1 shadow-float outline-none";
const LINE =
  "flex h-7 cursor-pointer select-none items-center gap-2 rounded-md px-2 outline-none data-highlighted:bg-accent/12 data-highlighted:[--color-faint:var(--color-soft)] data-[state=open]:bg-accent/12";

interface FloatingMenuProps {
  label: string;
  screen: Point;
  sections: Item[][];
  onClose: () => void;
}

/** A menu at a point of the window, open while it is rendered. */
export function FloatingMenu({ label, screen, sections, onClose }: FloatingMenuProps) {
  // A right click puts the focus in a field by the way, where it would then swallow Ctrl+Z.
  const restoreFocus = useFocusReturn("input, textarea");
  const choose = (run: () => void) => {
    onClose();
    run();
  };
  return (
    <DropdownMenu.Root open modal={false} onOpenChange={(isOpen) => isOpen || onClose()}>
      <DropdownMenu.Trigger
        aria-label={label}
        tabIndex={-1}
        className="fixed size-0"
        style={{ left: screen.x, top: screen.y }}
      />
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          side="right"
          align="start"
          sideOffset={2}
          collisionPadding={8}
          loop
          onCloseAutoFocus={restoreFocus}
          onContextMenu={(event) => event.preventDefault()}
          className={PANEL}
        >
          {sections.map((items, at) => (
            <Fragment key={items[0]?.label}>
              {at > 0 && <DropdownMenu.Separator className="-mx-1 my-1 border-t" />}
              {items.map((item) => (
                <Line key={item.label} item={item} choose={choose} />
              ))}
            </Fragment>
          ))}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

function Line({ item, choose }: { item: Item; choose: (run: () => void) => void }) {
  const face = (
    <>
      <span className="grid w-4 flex-none place-items-center text-faint">
        {item.icon && <item.icon size={15} />}
        {item.swatch && <span className="size-3.5 rounded-full" style={{ background: item.swatch }} />}
      </span>
      <span className="flex-1 pr-4">{item.label}</span>
    </>
  );
  if ("run" in item) {
    const onSelect = (event: Event) => {
      // Radix would close it after the action, and so close whatever that opened.
      event.preventDefault();
      choose(item.run);
    };
    return (
      <DropdownMenu.Item className={LINE} onSelect={onSelect}>
        {face}
        {item.keys && (
          <span aria-hidden className="text-faint text-xs">
            {keyCaps(item.keys).join(" ")}
          </span>
        )}
      </DropdownMenu.Item>
    );
  }
  return (
    <DropdownMenu.Sub>
      <DropdownMenu.SubTrigger className={LINE}>
        {face}
        <ChevronRight size={14} className="text-faint" />
      </DropdownMenu.SubTrigger>
      <DropdownMenu.Portal>
        <DropdownMenu.SubContent sideOffset={4} collisionPadding={8} className={PANEL}>
          {item.items.map((inner) => (
            <Line key={inner.label} item={inner} choose={choose} />
          ))}
        </DropdownMenu.SubContent>
      </DropdownMenu.Portal>
    </DropdownMenu.Sub>
  );
}
