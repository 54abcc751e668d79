import { type PointerEvent, useEffect, useRef } from "react";
import { MAP_SIZE, MapPainter } from "../paint/map-painter.ts";
import type { Palette } from "../paint/palette.ts";
import { centredOn, toCanvas } from "./camera.ts";
import { useStage } from "./use-stage.ts";

/** The least time between two paintings of the nodes, in milliseconds. */
const PAUSE = 200;

/** The whole canvas in small, with the view marked on it. Pressing or dragging moves the view. */
export function Minimap({ palette }: { palette: Palette }) {
  const stage = useStage();
  const element = useRef<HTMLCanvasElement>(null);
  const painter = useRef<MapPainter>(undefined);
  useEffect(() => {
    if (!element.current) return;
    const map = new MapPainter(element.current, palette);
    painter.current = map;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const paint = () => {
      timer = undefined;
      map.paintScene(stage.state.scene);
      map.markView(stage.state.camera);
    };
    const request = () => {
      timer ??= setTimeout(paint, PAUSE);
    };
    paint();
    const stopFollowing = stage.store.subscribe((now, was) => {
      if (now.scene !== was.scene) request();
      if (now.camera !== was.camera) map.markView(now.camera);
    });
    const stopWatching = palette.watch(request);
    return () => {
      clearTimeout(timer);
      stopFollowing();
      stopWatching();
    };
  }, [stage, palette]);

  const go = ({ type, buttons, pointerId, clientX, clientY, currentTarget }: PointerEvent<HTMLElement>) => {
    if (type === "pointerdown") currentTarget.setPointerCapture(pointerId);
    if (!painter.current || buttons !== 1 || !currentTarget.hasPointerCapture(pointerId)) return;
    const { left, top } = currentTarget.getBoundingClientRect();
    const { camera } = stage.state;
    const at = toCanvas(painter.current.viewport, { x: clientX - left, y: clientY - top });
    stage.moveTo(centredOn(camera, at, camera.zoom));
  };
  return (
    <div
      role="img"
      aria-label="Minimap"
      onPointerDown={go}
      onPointerMove={go}
      className="cursor-pointer touch-none border-b bg-ground max-sm:hidden"
    >
      <canvas ref={element} style={MAP_SIZE} />
    </div>
  );
}
