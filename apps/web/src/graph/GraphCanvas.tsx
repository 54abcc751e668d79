import { Background, Panel, ReactFlow, useReactFlow } from "@xyflow/react";
import { Maximize, Minus, Plus } from "lucide-react";
import { useEffect, useMemo, useState } from "react";
import { IconButton } from "../design/Button.tsx";
import "./canvas.css";
import { GroupFrame } from "./GroupFrame.tsx";
import { EnterSubgraph, NodeCard } from "./NodeCard.tsx";
import { flowId, toFlow } from "./to-flow.ts";
import type { CanvasView } from "./view.ts";
import { WireLine } from "./WireLine.tsx";

interface GraphCanvasProps {
  view: CanvasView;
  /** The node to mark and bring into view. */
  focus: string | undefined;
  onEnter: (node: string) => void;
}

const NODE_TYPES = { card: NodeCard, frame: GroupFrame };
const EDGE_TYPES = { wire: WireLine };
// Below this many, every node is in the page, where the keyboard and a screen reader can reach it.
const ALWAYS_RENDERED = 150;

/** A canvas to look at: pan, zoom and enter subgraphs. */
export function GraphCanvas({ view, focus, onEnter }: GraphCanvasProps) {
  const flow = useMemo(() => toFlow(view), [view]);
  const nodes = useMemo(
    () =>
      flow.nodes.map((node) => (focus !== undefined && node.id === flowId(focus) ? { ...node, selected: true } : node)),
    [flow, focus],
  );
  const [firstFocus] = useState(focus);
  return (
    <EnterSubgraph value={onEnter}>
      <ReactFlow
        aria-label="Graph"
        nodes={nodes}
        edges={flow.edges}
        nodeTypes={NODE_TYPES}
        edgeTypes={EDGE_TYPES}
        fitView
        fitViewOptions={framing(firstFocus)}
        minZoom={0.03}
        maxZoom={2.5}
        nodesDraggable={false}
        nodesConnectable={false}
        elementsSelectable={false}
        edgesFocusable={false}
        zoomOnDoubleClick={false}
        deleteKeyCode={null}
        panActivationKeyCode={null}
        ariaLabelConfig={{ "node.a11yDescription.default": "", "node.a11yDescription.keyboardDisabled": "" }}
        onlyRenderVisibleElements={view.nodes.length > ALWAYS_RENDERED}
        onNodeDoubleClick={(_, node) =>
          node.type === "card" && node.data.node.kind === "subgraph" && onEnter(node.data.node.id)
        }
      >
        <Background gap={32} size={2} />
        <Camera focus={focus} />
      </ReactFlow>
    </EnterSubgraph>
  );
}

function Camera({ focus }: { focus: string | undefined }) {
  const { zoomIn, zoomOut, fitView } = useReactFlow();
  useEffect(() => {
    if (focus !== undefined) void fitView({ ...framing(focus), ...glide() });
  }, [focus, fitView]);
  return (
    <Panel position="bottom-left" className="card flex rounded-lg p-0.5">
      <IconButton label="Zoom out" icon={Minus} onClick={() => zoomOut(glide())} />
      <IconButton label="Zoom in" icon={Plus} onClick={() => zoomIn(glide())} />
      <IconButton
        label="Fit the graph"
        icon={Maximize}
        onClick={() => fitView({ ...framing(undefined), ...glide() })}
      />
    </Panel>
  );
}

function framing(node: string | undefined) {
  return node === undefined
    ? { padding: 0.08, maxZoom: 1 }
    : { nodes: [{ id: flowId(node) }], padding: 0.3, maxZoom: 1 };
}

function glide() {
  return { duration: matchMedia("(prefers-reduced-motion: reduce)").matches ? 0 : 250 };
}
