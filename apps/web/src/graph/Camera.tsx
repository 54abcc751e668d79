import type { Box } from "@gesso/graph-core";
import { getViewportForBounds, Panel, useReactFlow, useStore, useStoreApi, type Viewport } from "@xyflow/react";
import { Maximize, Minus, Plus } from "lucide-react";
import { useEffect, useEffectEvent, useRef } from "react";
import { IconButton } from "../design/Button.tsx";
import { boundsOf, frameReadably, MIN_ZOOM } from "./framing.ts";
import { type CameraLink, useCameraLink } from "./use-camera-link.ts";
import type { CanvasView } from "./view.ts";

/** What a camera looks at. */
export interface CameraProps {
  view: CanvasView;
  /** The node to mark and bring into view. */
  focus: string | undefined;
  /** What to bring into view in its place, the most important first. Each new array is flown to. */
  shot?: Box[];
  /** How far out to zoom for the sake of the shot. By default, only as far as values can be read. */
  leastZoom?: number;
  link?: CameraLink;
}

const PINCHABLE = "max-sm:pointer-coarse:hidden";

/** Frames the whole canvas at first, or what it is told to, and holds the zoom buttons. */
export function Camera({ view, focus, shot, leastZoom, link }: CameraProps) {
  const { zoomIn, zoomOut, setViewport } = useReactFlow();
  const store = useStoreApi();
  const isReady = useStore(({ panZoom, width }) => panZoom !== null && width > 0);
  const hasFramed = useRef(false);
  const size = useStore(({ width, height }) => `${width} ${height}`);
  /** Where the shot was last flown to, and when that flight ends. */
  const framed = useRef<Viewport & { until: number }>(undefined);
  useCameraLink(link);

  const frame = (id?: string, boxes: Box[] = []) => {
    const node = view.nodes.find((candidate) => candidate.id === id);
    const { width, height } = store.getState();
    const whole = node ?? boundsOf([...view.nodes, ...view.groups]);
    const viewport =
      boxes.length > 0
        ? frameReadably(boxes, { width, height }, leastZoom)
        : getViewportForBounds(whole, width, height, MIN_ZOOM, 1, node ? 0.3 : 0.08);
    // A smooth flight zooms out on its way, which would draw all of a large graph.
    void setViewport(viewport, hasFramed.current ? { ...glide(), interpolate: "linear" } : undefined);
    hasFramed.current = true;
    framed.current = boxes.length > 0 ? { ...viewport, until: performance.now() + glide().duration } : undefined;
  };
  // A canvas that shrinks would hide its shot, but a camera that someone has moved stays where it is.
  const refit = useEffectEvent(() => {
    const [x, y] = store.getState().transform;
    const last = framed.current;
    if (last && (performance.now() < last.until || Math.hypot(x - last.x, y - last.y) < 1)) frame(focus, shot);
  });
  // biome-ignore lint/correctness/useExhaustiveDependencies: `size` says when
  useEffect(() => refit(), [size]);
  const follow = useEffectEvent(frame);
  useEffect(() => {
    if (isReady && (focus !== undefined || shot?.length || !hasFramed.current)) follow(focus, shot);
  }, [isReady, focus, shot]);

  return (
    !link?.isSecond && (
      <Panel position="bottom-left" className="card flex rounded-lg border-edge p-0.5 shadow-float">
        <IconButton label="Zoom out" icon={Minus} onClick={() => zoomOut(glide())} className={PINCHABLE} />
        <IconButton label="Zoom in" icon={Plus} onClick={() => zoomIn(glide())} className={PINCHABLE} />
        <IconButton label="Fit the graph" icon={Maximize} onClick={() => frame()} />
      </Panel>
    )
  );
}

function glide() {
  return { duration: matchMedia("(prefers-reduced-motion: reduce)").matches ? 0 : 250 };
}
