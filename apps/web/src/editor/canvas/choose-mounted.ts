import { centreOf } from "@gesso/graph-core/edit";
import { grown, overlap } from "../../graph/framing.ts";
import type { Scene, SceneNode } from "../scene/scene.ts";
import { type Camera, viewBox } from "./camera.ts";

/** Up to this many, every node is an element, where the keyboard and a screen reader can reach it. */
const ALWAYS = 40;
/** From this zoom a widget can be read and used. */
const USABLE_ZOOM = 0.45;
/** A crowd of elements is slow to move, so the rest stay painted. */
const MOST = 120;

/** The nodes that should be elements and not only painted, the nearest to the middle first. `kept` has the focus. */
export function chooseMounted({ nodes }: Scene, camera: Camera, kept: string | undefined): string[] {
  if (nodes.size <= ALWAYS) return [...nodes.keys()];
  const view = viewBox(camera);
  const near = grown(view, 40 / camera.zoom);
  const seen = [...nodes.values()].filter((node) => overlap(node, near));
  const middle = centreOf(view);
  const distance = (node: SceneNode) => Math.hypot(centreOf(node).x - middle.x, centreOf(node).y - middle.y);
  const isUsable = camera.zoom >= USABLE_ZOOM || (seen.length <= ALWAYS && camera.zoom >= USABLE_ZOOM / 2);
  // Pictures are not painted, and are worth seeing from any distance.
  const wanted = isUsable ? seen : seen.filter(({ face }) => face.marks?.media.length);
  const chosen = wanted.sort((a, b) => distance(a) - distance(b)).slice(0, MOST);
  return [...new Set([...(kept !== undefined && nodes.has(kept) ? [kept] : []), ...chosen.map(({ face }) => face.id)])];
}
