import { useStoreApi, type Viewport } from "@xyflow/react";
import { useEffect, useEffectEvent } from "react";
import type { Point } from "./view.ts";

/** Cameras that move as one. */
export class CameraRig {
  readonly cameras = new Set<(viewport: Viewport) => void>();
  isMoving = false;
}

/** A camera's part in a rig. `offset` takes a point of its canvas to the same point of the others. */
export interface CameraLink {
  rig: CameraRig;
  offset: Point;
  /** The first camera's buttons move this one too, so it has none. */
  isSecond: boolean;
}

/** Makes this canvas follow the others of its rig, and lead them when it is moved. */
export function useCameraLink(link: CameraLink | undefined): void {
  const store = useStoreApi();
  const rig = link?.rig;
  const shift = useEffectEvent(({ x, y, zoom }: Viewport, direction: 1 | -1) => ({
    x: x + direction * (link?.offset.x ?? 0) * zoom,
    y: y + direction * (link?.offset.y ?? 0) * zoom,
    zoom,
  }));

  useEffect(() => {
    if (!rig) return;
    const follow = (viewport: Viewport) => void store.getState().panZoom?.setViewport(shift(viewport, 1));
    rig.cameras.add(follow);
    const stop = store.subscribe(({ transform, width }, earlier) => {
      const [x, y, zoom] = transform;
      if (rig.isMoving || width === 0 || transform.every((part, at) => part === earlier.transform[at])) return;
      rig.isMoving = true;
      for (const camera of rig.cameras) if (camera !== follow) camera(shift({ x, y, zoom }, -1));
      rig.isMoving = false;
    });
    return () => {
      stop();
      rig.cameras.delete(follow);
    };
  }, [rig, store]);
}
