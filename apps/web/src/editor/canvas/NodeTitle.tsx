import clsx from "clsx";
import { ChevronDown, ChevronRight, CircleAlert, LogIn, TriangleAlert } from "lucide-react";
import { SIZE } from "../../graph/view.ts";
import type { Face } from "../scene/scene.ts";
import { useEditor, useEditorState } from "../store/use-editor.ts";
import { RenameField } from "./RenameField.tsx";

const BUTTON = "nopan grid size-5 flex-none place-items-center rounded-sm";

/** A node's title bar: its name, what is wrong with it, and how far it has run. */
export function NodeTitle({ face, color }: { face: Face; color: string }) {
  const editor = useEditor();
  const { id, title, kind, collapsed, severity, marks } = face;
  const isRenamed = useEditorState(
    ({ overlay }) => overlay?.kind === "rename" && overlay.subject.kind === "node" && overlay.subject.node === id,
  );
  const Fold = collapsed ? ChevronRight : ChevronDown;
  const failure = marks?.run?.state === "failed" ? marks.run.message : undefined;
  const problems = [failure, ...(marks?.problems.map(({ message }) => message) ?? [])].filter(Boolean);
  const progress = marks?.run?.state === "running" ? marks.run.progress : undefined;
  return (
    <div
      className={clsx("relative flex items-center gap-0.5 px-1.5", collapsed ? "rounded-lg" : "rounded-t-lg")}
      style={{ height: SIZE.title, background: color }}
    >
      {kind !== "boundary" && (
        <button
          type="button"
          aria-label={collapsed ? "Expand" : "Collapse"}
          // Alt+C does the same, and Tab has enough stops.
          tabIndex={-1}
          onClick={() => editor.apply({ type: "collapse", nodes: [id], collapsed: !collapsed })}
          className={clsx(BUTTON, "text-faint hover:bg-wash hover:text-ink")}
        >
          <Fold size={13} />
        </button>
      )}
      {isRenamed ? (
        <RenameField
          title={title}
          className="h-6 min-w-0 flex-1 text-sm"
          onRename={(to) => editor.apply({ type: "rename", node: id, title: to })}
        />
      ) : (
        <span
          title={kind === "node" || kind === "unresolved" ? `${title}\n${face.className} #${id}` : title}
          className={clsx(
            "flex-auto truncate font-semibold text-sm",
            kind === "boundary" && "pl-1",
            face.mode && "text-soft line-through",
          )}
        >
          {title}
        </span>
      )}
      {problems.length > 0 && (
        <button
          type="button"
          aria-label="Show problems"
          title={problems.join("\n\n")}
          onClick={() => editor.show({ panel: { tab: "problems" } })}
          className={BUTTON}
        >
          {severity === "warning" && !failure ? (
            <TriangleAlert size={14} className="text-warn" />
          ) : (
            <CircleAlert size={14} className="text-bad" />
          )}
        </button>
      )}
      {kind !== "boundary" && !collapsed && face.width > 80 + title.length * 7 && (
        <span className="max-w-20 flex-none truncate px-1 text-[11px] text-soft">#{id}</span>
      )}
      {kind === "subgraph" && (
        <button
          type="button"
          aria-label={`Open ${title}`}
          title="Open the subgraph"
          onClick={() => editor.enter([...editor.state.path, id])}
          className={clsx(BUTTON, "bg-action text-on-action")}
        >
          <LogIn size={12} />
        </button>
      )}
      {progress !== undefined && (
        <span
          role="progressbar"
          aria-label="Progress"
          aria-valuenow={Math.round(progress * 100)}
          className="absolute bottom-0 left-0 h-[3px] bg-good transition-[width]"
          style={{ width: `${progress * 100}%` }}
        />
      )}
    </div>
  );
}
