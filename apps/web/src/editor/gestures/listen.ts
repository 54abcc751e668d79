import type { Selection } from "@gesso/graph-core/edit";
import type { CanvasStage } from "../canvas/canvas-stage.ts";
import { type Hit, hitTest } from "../scene/hit-test.ts";
import { countOf, NOTHING } from "../store/editor.ts";
import { beginGesture } from "./begin-gesture.ts";
import { isAmong } from "./selections.ts";
import { subjectOf } from "./subject-of.ts";
import { readPointer, trackPointer } from "./track-pointer.ts";

/** Widgets and buttons carry React Flow's class for what must not pan, and see to their own presses. */
const CONTROLS = ".nopan";
const TYPING = "textarea, input:focus";

/** Makes an element answer the mouse as ComfyUI's canvas does, until the returned function is called. */
export function listen(stage: CanvasStage, element: HTMLElement): () => void {
  const { editor } = stage;
  const stop = new AbortController();
  const on = <K extends keyof HTMLElementEventMap>(type: K, listener: (event: HTMLElementEventMap[K]) => void) =>
    element.addEventListener(type, listener, { signal: stop.signal, capture: true });
  const isIn = ({ target }: Event, selector: string) => target instanceof Element && target.closest(selector) !== null;
  const aim = (event: MouseEvent) => {
    const pointer = readPointer(stage, event);
    return { pointer, hit: hitTest(stage.state.scene, pointer.at, stage.state.camera.zoom) };
  };
  let isClaimed = false;
  let isSpaceHeld = false;
  let wasFocused = false;

  on("pointerdown", (event) => {
    isClaimed = false;
    wasFocused = event.target === document.activeElement;
    const used = event.target instanceof Element && event.target.closest(CONTROLS)?.closest<HTMLElement>("[data-node]");
    const id = used ? used.dataset.node : undefined;
    if (id !== undefined && !editor.state.selection.nodes.includes(id)) editor.select({ nodes: [id] });
    if (event.button !== 0 || !event.isPrimary || isSpaceHeld || isIn(event, CONTROLS)) return;
    // A number that was being typed is set first, since a change of the draft would call the gesture off.
    if (document.activeElement?.matches(TYPING)) stage.focus();
    const { pointer, hit } = aim(event);
    const gesture = beginGesture(stage, pointer, hit);
    if (gesture) trackPointer(stage, event, gesture);
    isClaimed = gesture !== undefined;
  });
  // React Flow pans on these.
  for (const type of ["mousedown", "touchstart"] as const) on(type, (event) => isClaimed && event.stopPropagation());
  on("click", (event) => {
    if (isClaimed || event.detail === 0 || isIn(event, CONTROLS)) return;
    if (countOf(editor.state.selection) > 0) editor.select(NOTHING);
  });
  on("dblclick", (event) => {
    if (isIn(event, CONTROLS)) return;
    const { pointer, hit } = aim(event);
    const { at, screen } = pointer;
    if (hit.kind === "space" || hit.kind === "wire") editor.show({ overlay: { kind: "search", at, screen } });
    else if (hit.kind === "jack") editor.show({ overlay: { kind: "search", at, screen, wire: hit.jack.end } });
    else if (hit.kind === "group")
      editor.show({ overlay: { kind: "rename", subject: { kind: "group", group: hit.group } } });
    else if (hit.kind === "node") openNode(stage, hit);
  });
  on("contextmenu", (event) => {
    // The browser's own menu has spelling and pasting for a field, and saving for a picture.
    if ((wasFocused && isIn(event, TYPING)) || isIn(event, "a, img, video, audio")) return;
    event.preventDefault();
    const { pointer, hit } = aim(event);
    const thing = { ...NOTHING, ...thingAt(hit) };
    if (!isAmong(thing, editor.state.selection)) editor.select(thing);
    editor.show({ overlay: { kind: "menu", at: pointer.at, screen: pointer.screen, subject: subjectOf(hit) } });
  });
  on("pointermove", (event) => {
    stage.cursor = { x: event.clientX, y: event.clientY };
    if (event.buttons === 0) element.dataset.cursor = isSpaceHeld ? "pan" : cursorFor(aim(event).hit);
  });
  for (const type of ["keydown", "keyup", "focusout"] as const) {
    on(type, (event) => {
      if ("key" in event && (event.key !== " " || isIn(event, `${CONTROLS}, button`))) return;
      isSpaceHeld = type === "keydown";
      if (isSpaceHeld) event.preventDefault();
    });
  }
  return () => stop.abort();
}

/** A double click renames by the title, enters a subgraph, and zooms in on a node that is too far off to edit. */
function openNode(stage: CanvasStage, { node: { face }, part }: Extract<Hit, { kind: "node" }>): void {
  const { editor, state } = stage;
  if (face.kind === "subgraph" && (part !== "title" || face.collapsed)) editor.enter([...editor.state.path, face.id]);
  else if (!state.mounted.includes(face.id)) stage.frame({ ...NOTHING, nodes: [face.id] });
  else if (part === "title" && face.kind !== "boundary") {
    editor.show({ overlay: { kind: "rename", subject: { kind: "node", node: face.id } } });
  }
}

function thingAt(hit: Hit): Partial<Selection> {
  if (hit.kind === "node") return { nodes: [hit.node.face.id] };
  if (hit.kind === "group") return { groups: [hit.group] };
  return hit.kind === "dot" ? { reroutes: [hit.dot.id] } : {};
}

function cursorFor(hit: Hit): string {
  if (hit.kind === "jack") return "wire";
  if ("part" in hit && hit.part === "corner") return "resize";
  return hit.kind === "space" || hit.kind === "wire" ? "pan" : "move";
}
