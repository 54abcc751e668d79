import type { Point } from "@gesso/graph-core/edit";
import clsx from "clsx";
import { Command } from "cmdk";
import { Search } from "lucide-react";
import { Dialog } from "radix-ui";
import { type ReactNode, useState } from "react";
import { useEditor } from "../store/use-editor.ts";
import { useFocusReturn } from "./use-focus-return.ts";

/** One thing to choose. */
export interface Row {
  key: string;
  content: ReactNode;
  /** Shown beside the list while the row is the current one. */
  preview?: () => ReactNode;
  choose: () => void;
}

interface FinderProps {
  label: string;
  placeholder: string;
  query: string;
  onQuery: (query: string) => void;
  sections: { heading?: string; rows: Row[] }[];
  /** What is said when there are no rows. */
  empty: string;
  /** Shown at the end of the field. */
  badge?: ReactNode;
  footer?: ReactNode;
  /** The point of the window to open near. Without one, it opens at the top. */
  near?: Point;
}

const SIZE = { wide: 720, narrow: 560, height: 440 };

/** A field over a list that it narrows: the frame of the node search, of find and of the palette. */
export function Finder({ label, placeholder, query, onQuery, sections, empty, badge, footer, near }: FinderProps) {
  const editor = useEditor();
  const restoreFocus = useFocusReturn();
  const [chosen, setChosen] = useState({ query, key: "" });
  const rows = sections.flatMap((section) => section.rows);
  const current = (chosen.query === query && rows.find(({ key }) => key === chosen.key)) || rows[0];
  const width = Math.min(near ? SIZE.wide : SIZE.narrow, innerWidth - 16);
  const within = (value: number, most: number) => Math.max(8, Math.min(value, most - 8));
  const left = within(near ? near.x - 120 : (innerWidth - width) / 2, innerWidth - width);
  const top = within(near ? near.y - 22 : innerHeight * 0.16, innerHeight - SIZE.height);
  const close = () => editor.show({ overlay: undefined });

  return (
    <Dialog.Root open modal={false} onOpenChange={close}>
      <Dialog.Portal>
        <Dialog.Content
          aria-describedby={undefined}
          onCloseAutoFocus={restoreFocus}
          // A menu that opened this gives the focus back as it closes.
          onFocusOutside={(event) => event.preventDefault()}
          onKeyDown={(event) => event.key === "Tab" && event.preventDefault()}
          style={{ left, top, width, maxHeight: Math.min(SIZE.height, innerHeight - 16) }}
          className="fixed z-40 flex animate-appear flex-col overflow-clip rounded-xl border border-edge bg-raised shadow-float outline-none"
        >
          <Dialog.Title className="sr-only">{label}</Dialog.Title>
          <Command
            label={label}
            shouldFilter={false}
            vimBindings={false}
            loop
            value={current?.key ?? ""}
            onValueChange={(key) => setChosen({ query, key })}
            className="flex min-h-0 flex-col"
          >
            <div className="flex flex-none items-center gap-2.5 border-b px-3.5">
              <Search size={16} className="flex-none text-faint" />
              <Command.Input
                value={query}
                onValueChange={onQuery}
                placeholder={placeholder}
                className="h-11 min-w-0 flex-1 text-base outline-none placeholder:text-faint"
              />
              {badge}
            </div>
            <div
              className={clsx("flex min-h-0", near && "h-96")}
              onMouseDown={(event) => event.preventDefault()}
              role="none"
            >
              <Command.List
                key={query}
                className={clsx("min-w-0 flex-1 scroll-py-8 overflow-y-auto p-1.5", !current && "hidden")}
              >
                {sections.map(
                  (section) =>
                    section.rows.length > 0 && (
                      <Command.Group
                        key={section.heading ?? ""}
                        heading={
                          section.heading && <div className="px-2 pt-2 pb-1 text-faint text-xs">{section.heading}</div>
                        }
                      >
                        {section.rows.map(({ key, content, choose }) => (
                          <Command.Item
                            key={key}
                            value={key}
                            onSelect={() => {
                              close();
                              choose();
                            }}
                            className="flex min-h-8 cursor-pointer items-center gap-2 rounded-md px-2 py-1 data-[selected=true]:bg-accent/12 data-[selected=true]:[--color-faint:var(--color-soft)]"
                          >
                            {content}
                          </Command.Item>
                        ))}
                      </Command.Group>
                    ),
                )}
              </Command.List>
              {!current && (
                <p role="status" className="wrap-anywhere m-auto max-w-sm px-4 py-8 text-center text-soft">
                  {empty}
                </p>
              )}
              {current && near && (
                <div className="w-64 flex-none overflow-hidden border-l bg-surface p-3 max-sm:hidden">
                  {current.preview?.()}
                </div>
              )}
            </div>
            {footer && current && <p className="flex-none border-t px-3.5 py-2 text-faint text-xs">{footer}</p>}
          </Command>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
