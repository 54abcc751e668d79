import { ReactFlow, useReactFlow, useStore, useStoreApi } from "@xyflow/react";
import { useLayoutEffect, useMemo } from "react";
import { useShallow } from "zustand/react/shallow";
import { MIN_ZOOM } from "../../graph/framing.ts";
import { flowId } from "../../graph/to-flow.ts";
import type { SceneNode } from "../scene/scene.ts";
import { MAX_ZOOM } from "./camera.ts";
import type { StageState } from "./canvas-stage.ts";
import { EditableNode, type FaceNode } from "./EditableNode.tsx";
import { useStage, useStageState } from "./use-stage.ts";

const NODE_TYPES = { face: EditableNode };
const NO_EDGES: never[] = [];
const NO_KEYS = {
  deleteKeyCode: null,
  selectionKeyCode: null,
  multiSelectionKeyCode: null,
  panActivationKeyCode: null,
  zoomActivationKeyCode: null,
};
const LEFT_AND_MIDDLE = [0, 1];
const flowNodes = new WeakMap<SceneNode, FaceNode>();

/** React Flow, which pans, zooms and places the nodes that are elements. Gestures are ours, since painted nodes have them too. */
export function Flow() {
  const shown = useStageState(useShallow(mountedNodes));
  const nodes = useMemo(() => shown.map(toFlowNode), [shown]);
  return (
    <ReactFlow
      nodes={nodes}
      edges={NO_EDGES}
      nodeTypes={NODE_TYPES}
      minZoom={MIN_ZOOM}
      maxZoom={MAX_ZOOM}
      zIndexMode="manual"
      nodesDraggable={false}
      nodesConnectable={false}
      nodesFocusable={false}
      elementsSelectable={false}
      zoomOnDoubleClick={false}
      panOnDrag={LEFT_AND_MIDDLE}
      paneClickDistance={4}
      disableKeyboardA11y
      attributionPosition="bottom-left"
      {...NO_KEYS}
    >
      <CameraLink />
    </ReactFlow>
  );
}

/** In an order that selecting does not change: an element that is moved in the page loses the focus. */
function mountedNodes({ scene, mounted }: StageState): SceneNode[] {
  const inOrder = mounted.toSorted((a, b) => a.length - b.length || (a < b ? -1 : 1));
  return inOrder.flatMap((id) => scene.nodes.get(id) ?? []);
}

function toFlowNode(node: SceneNode): FaceNode {
  const known = flowNodes.get(node);
  if (known) return known;
  const { x, y, width, height, face, isSelected } = node;
  const made: FaceNode = {
    id: flowId(face.id),
    type: "face",
    data: { face },
    position: { x, y },
    width,
    height,
    measured: { width, height },
    handles: [],
    selected: isSelected,
    zIndex: Number(isSelected),
    style: { pointerEvents: "all" },
  };
  flowNodes.set(node, made);
  return made;
}

/** Tells the stage of each move of the viewport, lets it make its own, and frames the draft at first. */
function CameraLink() {
  const stage = useStage();
  const flow = useStoreApi();
  const { setViewport } = useReactFlow();
  const isReady = useStore(({ panZoom, width }) => panZoom !== null && width > 0);
  useLayoutEffect(() => {
    if (!isReady) return;
    const tell = () => {
      const { transform, width, height } = flow.getState();
      const [x, y, zoom] = transform;
      const was = stage.state.camera;
      if (x === was.x && y === was.y && zoom === was.zoom && width === was.width && height === was.height) return;
      stage.store.setState({ camera: { x, y, zoom, width, height } });
    };
    stage.moveTo = ({ x, y, zoom }, glide) => {
      const isStill = !glide || matchMedia("(prefers-reduced-motion: reduce)").matches;
      void setViewport({ x, y, zoom }, isStill ? undefined : { duration: 220, interpolate: "linear" });
    };
    if (stage.state.camera.width === 0) stage.moveTo(stage.viewOf(stage.editor.state.selection, flow.getState()));
    tell();
    return flow.subscribe(tell);
  }, [isReady, stage, flow, setViewport]);
  return null;
}
