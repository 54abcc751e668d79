import type { ThreadView } from "@gesso/api";
import clsx from "clsx";
import { Check, MessageSquare, MessageSquarePlus } from "lucide-react";
import { plural } from "../../design/format.ts";

interface CommentMarkProps {
  subject: string;
  threads: ThreadView[];
  on: "node" | "row";
  onOpen: () => void;
}

/** Counts the comments on a node or a change, or offers to write the first. Its parent is a `group/noted`. */
export function CommentMark({ subject, threads, on, onOpen }: CommentMarkProps) {
  const count = threads.reduce((sum, { comments }) => sum + comments.length, 0);
  const isSettled = threads.every(({ resolvedBy }) => resolvedBy);
  const Icon = count === 0 ? MessageSquarePlus : isSettled ? Check : MessageSquare;
  const label = count === 0 ? `Comment on ${subject}` : `${plural(count, "comment")} on ${subject}`;
  return (
    <button
      type="button"
      aria-label={label}
      title={label}
      // The keyboard reaches every node from the list under the changes, which is shorter than tabbing through a canvas.
      tabIndex={on === "node" ? -1 : undefined}
      onClick={onOpen}
      className={clsx(
        "nopan flex h-6 min-w-6 flex-none items-center justify-center gap-1 rounded-full font-semibold text-xs",
        count > 0 && "px-1.5",
        on === "node" && "pointer-events-auto absolute -top-5.5 -right-2 z-1 scale-115 rounded-bl-none shadow-float",
        on === "node" && count === 0 && "pointer-fine:opacity-0 group-hover/noted:opacity-100",
        !isSettled
          ? "bg-[light-dark(#3543c9,#4d5be0)] text-on-action"
          : on === "node"
            ? "border border-edge bg-surface text-ink"
            : "text-faint hover:bg-wash hover:text-ink",
      )}
    >
      <Icon size={13} />
      {count > 0 && count}
    </button>
  );
}
