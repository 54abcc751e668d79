import type { Node, NodeProps } from "@xyflow/react";
import clsx from "clsx";
import { type FocusEvent, type KeyboardEvent, memo } from "react";
import { Flag } from "../../graph/Flag.tsx";
import { socketColor } from "../../graph/socket-color.ts";
import { ParamTag } from "../../graph/WidgetRow.tsx";
import { faceColors } from "../scene/face-colors.ts";
import type { Face } from "../scene/scene.ts";
import { FieldRow } from "../widgets/FieldRow.tsx";
import { NodeMedia } from "../widgets/NodeMedia.tsx";
import { useFileDrop } from "../widgets/use-file-drop.ts";
import { bringIntoView } from "./bring-into-view.ts";
import { JackButton } from "./JackButton.tsx";
import { NodeTitle } from "./NodeTitle.tsx";
import { useStage } from "./use-stage.ts";

/** A node of the editor, as React Flow holds it. */
export type FaceNode = Node<{ face: Face }, "face">;

/** One node as an element. Moving it redraws nothing inside it. */
export function EditableNode({ data: { face }, selected }: NodeProps<FaceNode>) {
  return <NodeFace face={face} isSelected={selected} />;
}

const NodeFace = memo(function NodeFace({ face, isSelected }: { face: Face; isSelected: boolean }) {
  const stage = useStage();
  const { editor } = stage;
  const { id, kind, marks } = face;
  const colors = faceColors(face);
  const drop = useFileDrop(face);
  const onFocus = ({ target, currentTarget }: FocusEvent<HTMLElement>) => {
    // The mouse selects by itself, and only what it can see.
    if (!currentTarget.contains(target) || !target.matches(":focus-visible") || currentTarget.matches(":hover")) return;
    if (!editor.state.selection.nodes.includes(id)) editor.select({ nodes: [id] });
    bringIntoView(stage, target);
  };
  const onKeyDown = (event: KeyboardEvent<HTMLElement>) => {
    if (event.target !== event.currentTarget || event.key !== "Enter" || event.ctrlKey || event.metaKey) return;
    if (kind === "subgraph") editor.enter([...editor.state.path, id]);
  };
  const isReroute = kind === "reroute";
  return (
    // biome-ignore lint/a11y/useSemanticElements: a node is no fieldset
    <div
      role="group"
      aria-label={nameOf(face)}
      data-node={id}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard selects a node by its focus
      tabIndex={0}
      onFocus={onFocus}
      onKeyDown={onKeyDown}
      {...drop.handlers}
      className={clsx(
        "group/node relative size-full rounded-lg text-ink text-xs outline-offset-0",
        isReroute ? "flex items-center outline-none" : colors.alert ? "outline-2" : "outline-1",
        (face.mode || kind === "unresolved" || kind === "boundary") && "outline-dashed",
        (isSelected || drop.isOver) && (colors.alert ? "ring-[5px] ring-accent" : "ring-3 ring-accent"),
      )}
      style={
        isReroute
          ? undefined
          : {
              background: colors.body,
              outlineColor: colors.alert ?? (isSelected ? "transparent" : "var(--color-edge)"),
            }
      }
    >
      {isReroute ? (
        <div className="h-[3px] w-full" style={{ background: socketColor(face.outputs[0]?.type ?? "") }} />
      ) : (
        <NodeTitle face={face} color={colors.title} />
      )}
      {face.inputs.map((jack) => !jack.isWidget && <JackButton key={keyOf(jack)} jack={jack} face={face} />)}
      {face.fields.map((field) => (
        <FieldRow key={field.name} field={field} face={face} />
      ))}
      {face.outputs.map((jack) => (
        <JackButton key={keyOf(jack)} jack={jack} face={face} />
      ))}
      {!face.collapsed && <NodeMedia face={face} />}
      {!face.collapsed && !isReroute && kind !== "boundary" && (
        <span className="absolute right-0 bottom-0 hidden size-3.5 cursor-nwse-resize items-end justify-end p-[3px] after:size-1.5 after:rounded-br-sm after:border-faint after:border-r after:border-b group-hover/node:flex" />
      )}
      <div className="pointer-events-none absolute right-0 bottom-full mb-1.5 flex gap-1 whitespace-nowrap">
        {abridged(face.hiddenParams, face.width).map((name) => (
          <ParamTag key={name} name={name} />
        ))}
        {abridged(marks?.outputs ?? [], face.width).map((name) => (
          <Flag key={name} className="bg-accent font-medium font-mono">{`→ ${name}`}</Flag>
        ))}
        {face.mode && <Flag className="bg-soft">{face.mode === "muted" ? "Muted" : "Bypassed"}</Flag>}
        {kind === "unresolved" && <Flag className="bg-bad">Unresolved</Flag>}
        {marks?.run?.state === "running" && <Flag className="bg-good">Running</Flag>}
        {marks?.run?.state === "failed" && <Flag className="bg-bad">Failed</Flag>}
      </div>
    </div>
  );
});

/** As many names as go along a node's top, and a count of the rest. */
function abridged(names: string[], width: number): string[] {
  const fitting = names.filter((_, at) => at === 0 || names.slice(0, at + 1).join("   ").length * 6.6 < width - 90);
  return fitting.length < names.length ? [...fitting, `+${names.length - fitting.length}`] : names;
}

function keyOf({ end }: Face["inputs"][number]): string {
  return end.side === "input" ? end.input : String(end.output);
}

function nameOf({ id, title, kind, mode, severity, marks }: Face): string {
  if (kind === "boundary") return title;
  const states = [mode, kind === "unresolved" && "unresolved", severity && `has ${severity}s`, marks?.run?.state];
  return [`${title} (#${id})`, ...states].filter(Boolean).join(", ");
}
