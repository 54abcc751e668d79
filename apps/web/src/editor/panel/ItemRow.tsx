import clsx from "clsx";
import { ChevronRight } from "lucide-react";
import { type ComponentProps, type ReactNode, useEffect, useRef } from "react";
import { useEditor, useEditorState } from "../store/use-editor.ts";

interface ItemRowProps extends ComponentProps<"li"> {
  tab: string;
  name: string;
  /** Before the name, as a control of its own. */
  handle?: ReactNode;
  aside?: ReactNode;
}

/** One named thing in the side panel, which opens to show its settings. */
export function ItemRow({ tab, name, handle, aside, children, className, ...rest }: ItemRowProps) {
  const editor = useEditor();
  const isOpen = useEditorState(({ panel }) => panel?.item === name);
  const head = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (isOpen) head.current?.parentElement?.scrollIntoView({ block: "nearest" });
    if (isOpen) head.current?.scrollIntoView({ block: "nearest" });
  }, [isOpen]);
  return (
    <li
      className={clsx(
        "border-b",
        isOpen ? "bg-ground" : "[contain-intrinsic-size:auto_2.25rem] [content-visibility:auto]",
        className,
      )}
      {...rest}
    >
      <div ref={head} className={clsx("flex h-9 items-center hover:bg-wash", !handle && "pl-3")}>
        {handle}
        <button
          type="button"
          aria-expanded={isOpen}
          className="flex h-full min-w-0 flex-1 items-center gap-2 pr-3 pl-1 text-left -outline-offset-2"
          onClick={() => editor.show({ panel: { tab, item: isOpen ? undefined : name } })}
        >
          <span className="mr-auto max-w-[70%] flex-none truncate font-medium">{name}</span>
          {aside}
          <ChevronRight size={14} className={clsx("text-faint transition-transform", isOpen && "rotate-90")} />
        </button>
      </div>
      {isOpen && <div className="grid grid-cols-6 gap-x-2 gap-y-3 px-4 pt-1 pb-4 text-xs *:min-w-0">{children}</div>}
    </li>
  );
}
