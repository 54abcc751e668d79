import type { Node, NodeProps } from "@xyflow/react";
import type { GroupView } from "./view.ts";

/** A group of the canvas, as React Flow holds it. */
export type FrameNode = Node<{ group: GroupView }, "frame">;

/** Draws a group behind its nodes. */
export function GroupFrame({ data: { group } }: NodeProps<FrameNode>) {
  const shade = (percent: number) =>
    `color-mix(in srgb, ${group.tint ?? "var(--color-faint)"} ${percent}%, transparent)`;
  return (
    <div className="size-full rounded-xl border" style={{ background: shade(9), borderColor: shade(40) }}>
      <p className="truncate px-3 pt-1.5 font-semibold text-[18px]/6 text-soft">{group.title}</p>
    </div>
  );
}
