import type { Box } from "@gesso/graph-core";
import { getViewportForBounds, type Viewport } from "@xyflow/react";
import { type PointerEvent, useEffect, useRef, useState } from "react";
import { boundsOf } from "../../graph/framing.ts";
import type { Palette } from "../paint/palette.ts";
import { faceColors } from "../scene/face-colors.ts";
import type { Scene } from "../scene/scene.ts";
import { centredOn, toCanvas, toPixel, viewBox } from "./camera.ts";
import { useStage, useStageState } from "./use-stage.ts";

const [WIDTH, HEIGHT] = [184, 116];
/** The least time between two paintings, in milliseconds. */
const PAUSE = 200;

/** The whole canvas in small, with the view marked on it. Pressing or dragging moves the view. */
export function Minimap({ palette }: { palette: Palette }) {
  const stage = useStage();
  const element = useRef<HTMLCanvasElement>(null);
  const [map, setMap] = useState<Viewport>();
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const paint = () => {
      timer = undefined;
      if (element.current) setMap(paintMap(element.current, stage.state.scene, palette));
    };
    const request = () => {
      timer ??= setTimeout(paint, PAUSE);
    };
    paint();
    const stops = [stage.store.subscribe((now, was) => now.scene !== was.scene && request()), palette.watch(request)];
    return () => {
      clearTimeout(timer);
      for (const stop of stops) stop();
    };
  }, [stage, palette]);

  const go = ({ type, buttons, pointerId, clientX, clientY, currentTarget }: PointerEvent<HTMLElement>) => {
    if (type === "pointerdown") currentTarget.setPointerCapture(pointerId);
    if (!map || buttons !== 1 || !currentTarget.hasPointerCapture(pointerId)) return;
    const { left, top } = currentTarget.getBoundingClientRect();
    const { camera } = stage.state;
    stage.moveTo(centredOn(camera, toCanvas(map, { x: clientX - left, y: clientY - top }), camera.zoom));
  };
  return (
    <div
      role="img"
      aria-label="Minimap"
      onPointerDown={go}
      onPointerMove={go}
      className="relative cursor-pointer touch-none overflow-clip border-b bg-ground max-sm:hidden"
    >
      <canvas ref={element} style={{ width: WIDTH, height: HEIGHT }} />
      {map && <ViewMark map={map} />}
    </div>
  );
}

function ViewMark({ map }: { map: Viewport }) {
  const view = viewBox(useStageState(({ camera }) => camera));
  const { x, y } = toPixel(map, view);
  const within = (at: number, most: number) => Math.min(Math.max(at, -2), most + 2);
  const [left, top] = [within(x, WIDTH), within(y, HEIGHT)];
  const [width, height] = [
    within(x + view.width * map.zoom, WIDTH) - left,
    within(y + view.height * map.zoom, HEIGHT) - top,
  ];
  return <div className="absolute rounded-xs border border-accent bg-accent/8" style={{ left, top, width, height }} />;
}

function paintMap(element: HTMLCanvasElement, { nodes, groups }: Scene, palette: Palette): Viewport {
  const map = getViewportForBounds(boundsOf([...nodes.values(), ...groups]), WIDTH, HEIGHT, 0, 0.12, "8px");
  Object.assign(element, { width: WIDTH * devicePixelRatio, height: HEIGHT * devicePixelRatio });
  const pen = element.getContext("2d");
  if (!pen) return map;
  pen.scale(devicePixelRatio, devicePixelRatio);
  const fill = (box: Box, color: string) => {
    const { x, y } = toPixel(map, box);
    pen.fillStyle = palette.of(color);
    pen.fillRect(x, y, Math.max(1, box.width * map.zoom), Math.max(1, box.height * map.zoom));
  };
  for (const group of groups) fill(group, `color-mix(in srgb, ${group.tint ?? "var(--color-faint)"} 18%, transparent)`);
  for (const node of nodes.values()) {
    fill(
      node,
      node.isSelected ? "var(--color-accent)" : (faceColors(node.face).alert ?? node.face.tint ?? "var(--color-edge)"),
    );
  }
  return map;
}
