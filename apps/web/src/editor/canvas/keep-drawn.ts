import { boundsOf } from "../../graph/framing.ts";
import { Backdrop } from "../paint/backdrop.ts";
import type { Palette } from "../paint/palette.ts";
import { Memo } from "../scene/memo.ts";
import type { CanvasStage } from "./canvas-stage.ts";
import { chooseMounted } from "./choose-mounted.ts";

/** How long, in milliseconds, the camera must be still to count as at rest. */
const REST = 140;
/** How long the first frame is given to reach the screen before the rest of the page is made. */
const AFTER_PAINT = 40;
/** How many nodes become elements in one frame. */
const BATCH = 10;
/** Up to this many elements stay in sight while the camera moves. */
const FEW = 40;

/**
 * Keeps the painted layer and the nodes' elements in step with a stage, until the returned function is called.
 * While the camera moves, no element is made: what comes into view is painted, and gets its element at rest.
 */
export function keepDrawn(stage: CanvasStage, element: HTMLCanvasElement, palette: Palette): () => void {
  const backdrop = new Backdrop(element, palette);
  const bounds = new Memo<ReturnType<typeof boundsOf>>();
  let frame: number | undefined;
  let announcing: number | undefined;
  let resting: ReturnType<typeof setTimeout> | undefined;

  const mark = (name: string, value: string) => {
    if (stage.element?.getAttribute(name) !== value) stage.element?.setAttribute(name, value);
  };
  const draw = () => {
    frame = undefined;
    const { scene, camera } = stage.state;
    if (camera.width === 0) return;
    const isMoving = resting !== undefined;
    const content = isMoving
      ? bounds.get("", [scene], () =>
          boundsOf([...scene.nodes.values(), ...scene.groups, ...scene.wires.map(({ box }) => box)]),
        )
      : boundsOf([]);
    backdrop.show(scene, camera, { content, isMoving });
    mark("data-moving", !isMoving ? "no" : stage.state.mounted.length > FEW ? "many" : "few");
    const isDone = !isMoving && mountSome(stage);
    mark("aria-busy", String(!isDone));
    if (!isMoving && !isDone) request();
    // The frame after this one begins once this one is on its way to the screen.
    announcing ??= requestAnimationFrame(() => setTimeout(() => stage.editor.show({ isPainted: true }), AFTER_PAINT));
  };
  const request = () => {
    frame ??= requestAnimationFrame(draw);
  };
  const rest = () => {
    resting = undefined;
    request();
  };

  const stopFollowing = stage.store.subscribe(({ scene, camera }, was) => {
    if (camera !== was.camera && was.camera.width > 0) {
      clearTimeout(resting);
      resting = setTimeout(rest, REST);
    }
    if (camera !== was.camera || scene !== was.scene) request();
  });
  const stopWatching = palette.watch(() => {
    backdrop.forget();
    request();
  });
  request();
  return () => {
    stopFollowing();
    stopWatching();
    if (announcing !== undefined) cancelAnimationFrame(announcing);
    clearTimeout(resting);
    if (frame !== undefined) cancelAnimationFrame(frame);
  };
}

/** Takes one step toward the nodes that should be elements, and says whether it is there. */
function mountSome({ state: { scene, camera, mounted }, store, editor }: CanvasStage): boolean {
  const { overlay } = editor.state;
  const renamed = overlay?.kind === "rename" && overlay.subject.kind === "node" ? overlay.subject.node : undefined;
  const focused = document.activeElement?.closest<HTMLElement>("[data-node]")?.dataset.node;
  const wanted = chooseMounted(scene, camera, renamed ?? focused);
  const have = new Set(mounted);
  const missing = wanted.filter((id) => !have.has(id));
  const next = [...wanted.filter((id) => have.has(id)), ...missing.slice(0, BATCH)];
  if (missing.length > 0 || next.length !== mounted.length) store.setState({ mounted: next });
  return missing.length <= BATCH;
}
