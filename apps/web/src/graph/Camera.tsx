import type { Box } from "@gesso/graph-core";
import { getViewportForBounds, Panel, useReactFlow, useStore, useStoreApi } from "@xyflow/react";
import { Maximize, Minus, Plus } from "lucide-react";
import { useEffect, useEffectEvent, useRef } from "react";
import { IconButton } from "../design/Button.tsx";
import type { CanvasView } from "./view.ts";

/** The least zoom. */
export const MIN_ZOOM = 0.01;

/** Frames the whole canvas at first, or the node in focus, and holds the zoom buttons. */
export function Camera({ view, focus }: { view: CanvasView; focus: string | undefined }) {
  const { zoomIn, zoomOut, setViewport } = useReactFlow();
  const store = useStoreApi();
  const isReady = useStore(({ panZoom, width }) => panZoom !== null && width > 0);
  const hasFramed = useRef(false);

  const frame = (id: string | undefined) => {
    const node = view.nodes.find((candidate) => candidate.id === id);
    const { width, height } = store.getState();
    const viewport = getViewportForBounds(
      node ?? boundsOf([...view.nodes, ...view.groups]),
      width,
      height,
      MIN_ZOOM,
      1,
      node ? 0.3 : 0.08,
    );
    void setViewport(viewport, hasFramed.current ? glide() : undefined);
    hasFramed.current = true;
  };
  const follow = useEffectEvent(frame);
  useEffect(() => {
    if (isReady && (focus !== undefined || !hasFramed.current)) follow(focus);
  }, [isReady, focus]);

  return (
    <Panel position="bottom-left" className="card flex rounded-lg border-edge p-0.5 shadow-float">
      <IconButton label="Zoom out" icon={Minus} onClick={() => zoomOut(glide())} />
      <IconButton label="Zoom in" icon={Plus} onClick={() => zoomIn(glide())} />
      <IconButton label="Fit the graph" icon={Maximize} onClick={() => frame(undefined)} />
    </Panel>
  );
}

function boundsOf(boxes: Box[]): Box {
  const [first = { x: 0, y: 0, width: 1, height: 1 }] = boxes;
  return boxes.reduce((all, box) => {
    const [x, y] = [Math.min(all.x, box.x), Math.min(all.y, box.y)];
    const [right, bottom] = [
      Math.max(all.x + all.width, box.x + box.width),
      Math.max(all.y + all.height, box.y + box.height),
    ];
    return { x, y, width: right - x, height: bottom - y };
  }, first);
}

function glide() {
  return { duration: matchMedia("(prefers-reduced-motion: reduce)").matches ? 0 : 250 };
}
