import { Handle, type Node, type NodeProps, Position } from "@xyflow/react";
import clsx from "clsx";
import { ChevronRight, CircleAlert, Layers, LogIn, StickyNote, TriangleAlert } from "lucide-react";
import { createContext, memo, type ReactNode, use } from "react";
import { ChangeFlags } from "./ChangeFlags.tsx";
import { Flag } from "./Flag.tsx";
import { SIGNS } from "./signs.ts";
import { socketColor } from "./socket-color.ts";
import { BYPASS_TINT, tinted } from "./tint.ts";
import { type NodeView, type Port, SIZE } from "./view.ts";
import { ParamTag, WidgetRow } from "./WidgetRow.tsx";

/** A node of the canvas, as React Flow holds it. */
export type CardNode = Node<{ node: NodeView }, "card">;

/** Opens the subgraph of which a node is an instance. */
export const EnterSubgraph = createContext<(node: string) => void>(() => {});

/** What a page adds to the corner of a node, by its id. */
export const NodeNote = createContext<((node: string) => ReactNode) | undefined>(undefined);

/** Draws one node. Everything in it is placed by its view, so wires meet their sockets without measuring. */
export const NodeCard = memo(function NodeCard({ data: { node }, selected }: NodeProps<CardNode>) {
  const sockets = (
    <>
      {node.inputs.map((port) => (
        <Socket key={port.id} port={port} side="target" />
      ))}
      {node.outputs.map((port) => (
        <Socket key={port.id} port={port} side="source" />
      ))}
    </>
  );
  const sign = node.change?.sign;
  const ring = selected && "ring-4 ring-accent ring-offset-4 ring-offset-sunken";
  if (node.kind === "reroute") {
    const color = socketColor(node.outputs[0]?.type ?? "");
    return (
      <div
        title={node.title}
        data-change={node.change && (sign ?? "none")}
        className={clsx("flex size-full items-center rounded-md", ring)}
      >
        <div className="h-[3px] w-full" style={{ background: color }} />
        {sockets}
        {node.change && <ChangeFlags change={node.change} />}
      </div>
    );
  }

  const tint = tintOf(node);
  const mode = node.mode && (node.mode === "muted" ? "Muted" : "Bypassed");
  // In a diff, red means removed.
  const isFaulty = !node.change && (node.kind === "unresolved" || node.severity === "error");
  return (
    <div
      data-change={node.change && (sign ?? "none")}
      className={clsx(
        "group/noted relative size-full rounded-lg text-ink text-xs shadow-card outline-1",
        isFaulty ? "outline-2 outline-bad" : "outline-edge",
        (node.mode || node.kind === "unresolved" || node.kind === "boundary") && "outline-dashed",
        ring,
      )}
      style={{
        background: tinted(node.mode === "muted" ? "var(--color-sunken)" : "var(--color-raised)", tint, sign ? 5 : 11),
      }}
    >
      <TitleBar node={node} tint={tint} />
      <div className={clsx(node.mode && "text-soft")}>
        {node.widgets.map((widget) => (
          <WidgetRow key={widget.name} widget={widget} node={node} />
        ))}
      </div>
      {node.picture && (
        <div className="absolute inset-x-2.5 bottom-2.5 flex justify-center" style={{ top: node.picture.y + 2 }}>
          <img
            src={node.picture.url}
            alt="Latest output"
            draggable={false}
            className="max-h-full max-w-full self-center rounded-sm checkerboard"
          />
          {node.picture.isPlaceholder && <Flag className="absolute bottom-1.5 bg-ink">Placeholder</Flag>}
        </div>
      )}
      {sockets}
      <div className="absolute right-0 bottom-full mb-1 flex gap-1 whitespace-nowrap">
        {node.hiddenParams.map((name) => (
          <ParamTag key={name} name={name} />
        ))}
        {mode && mode !== node.change?.label && <Flag className="bg-soft">{mode}</Flag>}
        {node.kind === "unresolved" && <Flag className={node.change ? "bg-soft" : "bg-bad"}>Unresolved</Flag>}
      </div>
      {node.change && <ChangeFlags change={node.change} />}
      <Note node={node.id} />
    </div>
  );
});

function Note({ node }: { node: string }) {
  return use(NodeNote)?.(node);
}

function TitleBar({ node, tint }: { node: NodeView; tint: string | undefined }) {
  const enter = use(EnterSubgraph);
  const isStruck = node.mode || node.change?.sign === "removed";
  return (
    <div
      className={clsx("flex items-center gap-1.5 px-2.5", node.collapsed ? "rounded-lg" : "rounded-t-lg")}
      style={{ height: SIZE.title, background: tinted("var(--color-wash)", tint, node.change ? 10 : 16) }}
    >
      {node.collapsed && <ChevronRight size={13} className="text-soft" />}
      {node.kind === "subgraph" && <Layers size={13} className="text-accent" />}
      {node.kind === "note" && <StickyNote size={13} className="text-soft" />}
      {node.severity === "error" && <CircleAlert size={14} className="text-bad" />}
      {node.severity === "warning" && <TriangleAlert size={14} className="text-warn" />}
      <span
        title={node.className}
        className={clsx("flex-1 truncate font-semibold text-sm", isStruck && "text-soft line-through")}
      >
        {node.title}
      </span>
      {node.kind !== "boundary" && !node.collapsed && (
        <span className="max-w-20 truncate text-[11px] text-soft">#{node.ownId ?? node.id}</span>
      )}
      {node.kind === "subgraph" && (
        <button
          type="button"
          aria-label={`Open ${node.title}`}
          onClick={() => enter(node.id)}
          className="nopan -mr-1.5 flex h-6 flex-none items-center gap-1 rounded-md bg-action px-1.5 font-medium text-on-action"
        >
          <LogIn size={12} />
          {!node.collapsed && "Open"}
        </button>
      )}
    </div>
  );
}

function Socket({ port, side }: { port: Port; side: "source" | "target" }) {
  const isInput = side === "target";
  return (
    <>
      <Handle
        id={port.id}
        type={side}
        position={isInput ? Position.Left : Position.Right}
        isConnectable={false}
        data-wired={port.isWired}
        style={{ top: port.y, color: socketColor(port.type) }}
      />
      {!port.isBare && (
        <span
          title={port.type}
          className={clsx(
            "absolute max-w-[calc(100%-1.5rem)] -translate-y-1/2 truncate",
            port.isChanged ? "font-semibold text-warn" : "text-soft",
            isInput ? "left-3" : "right-3",
          )}
          style={{ top: port.y }}
        >
          {port.label}
        </span>
      )}
    </>
  );
}

/** In a diff, only a change has a colour: an artist's own green or red would read as one. */
function tintOf({ change, mode, tint }: NodeView): string | undefined {
  if (change && !change.sign) return undefined;
  if (mode === "bypassed" && change?.sign !== "removed") return BYPASS_TINT;
  return change?.sign ? SIGNS[change.sign].color : tint;
}
