import { Background, ReactFlow } from "@xyflow/react";
import { useId, useMemo, useState } from "react";
import { Camera, type CameraProps } from "./Camera.tsx";
import { MIN_ZOOM } from "./framing.ts";
import "./canvas.css";
import { GroupFrame } from "./GroupFrame.tsx";
import { EnterSubgraph, NodeCard } from "./NodeCard.tsx";
import { Overview } from "./Overview.tsx";
import { flowId, toFlow } from "./to-flow.ts";
import { WireBadges } from "./WireBadges.tsx";
import { WireLine } from "./WireLine.tsx";

interface GraphCanvasProps extends CameraProps {
  label?: string;
  onEnter: (node: string) => void;
  /** A node was clicked. */
  onPick?: (node: string) => void;
}

const NODE_TYPES = { card: NodeCard, frame: GroupFrame };
const EDGE_TYPES = { wire: WireLine };
const NOTHING: never[] = [];
// React Flow's own descriptions tell of moving and deleting.
const NO_HINTS = { "node.a11yDescription.default": "", "node.a11yDescription.keyboardDisabled": "" };
// Up to this many, every node is in the page, where the keyboard and a screen reader can reach it.
const ALWAYS_RENDERED = 150;
const FAR_ZOOM = 0.25;

/** A canvas to look at: pan, zoom and enter subgraphs. */
export function GraphCanvas({ label = "Graph", onEnter, onPick, ...camera }: GraphCanvasProps) {
  const { view, focus } = camera;
  const flow = useMemo(() => toFlow(view), [view]);
  const nodes = useMemo(
    () =>
      flow.nodes.map((node) =>
        focus !== undefined && node.id === flowId(focus)
          ? { ...node, selected: true, zIndex: (node.zIndex ?? 0) * 2 }
          : node,
      ),
    [flow, focus],
  );
  // Nothing is drawn until the camera has framed it.
  const [distance, setDistance] = useState<"near" | "far">();
  const isLarge = view.nodes.length > ALWAYS_RENDERED;
  const isSketched = isLarge && distance === "far";
  const isDetailed = distance !== undefined && !isSketched;
  return (
    <EnterSubgraph value={onEnter}>
      <ReactFlow
        aria-label={label}
        id={useId()}
        nodes={isDetailed ? nodes : NOTHING}
        edges={isDetailed ? flow.edges : NOTHING}
        nodeTypes={NODE_TYPES}
        edgeTypes={EDGE_TYPES}
        minZoom={MIN_ZOOM}
        maxZoom={2.5}
        zIndexMode="manual"
        nodesDraggable={false}
        nodesConnectable={false}
        elementsSelectable={false}
        edgesFocusable={false}
        zoomOnDoubleClick={false}
        deleteKeyCode={null}
        panActivationKeyCode={null}
        ariaLabelConfig={NO_HINTS}
        onlyRenderVisibleElements={isLarge}
        onMove={(_, { zoom }) => setDistance(zoom < FAR_ZOOM ? "far" : "near")}
        onNodeClick={
          onPick &&
          (({ target }, node) => {
            const isOnButton = target instanceof Element && target.closest("button");
            if (node.type === "card" && !isOnButton) onPick(node.data.node.id);
          })
        }
        onNodeDoubleClick={(_, node) =>
          node.type === "card" && node.data.node.kind === "subgraph" && onEnter(node.data.node.id)
        }
      >
        {distance === "near" && <Background gap={32} size={2} />}
        {isSketched && <Overview view={view} />}
        {isDetailed && view.wires.some(({ badge }) => badge) && <WireBadges wires={view.wires} />}
        <Camera {...camera} />
      </ReactFlow>
    </EnterSubgraph>
  );
}
