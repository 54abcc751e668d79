import { type Box, WorkflowError } from "@gesso/graph-core";
import {
  applyEdit,
  centreOf,
  type Edit,
  holds,
  type Point,
  type Selection,
  type WireEnd,
} from "@gesso/graph-core/edit";
import type { Viewport } from "@xyflow/react";
import { createStore, type StoreApi } from "zustand/vanilla";
import { MIN_ZOOM } from "../../graph/framing.ts";
import { formatPath, openScope } from "../../graph/scope.ts";
import { endsAt, type Scene } from "../scene/scene.ts";
import { SceneBuilder } from "../scene/scene-builder.ts";
import { countOf, type Editor } from "../store/editor.ts";
import type { Stage } from "../store/state.ts";
import { type Camera, centredOn, MAX_ZOOM, toCanvas, viewBox } from "./camera.ts";
import { fitBoxes } from "./fit-boxes.ts";
import { focusNode } from "./focus-node.ts";

/** Wires that are being drawn: the sockets that they are fixed to, and where their free ends are. */
export interface Loose {
  ends: WireEnd[];
  starts: Point[];
  type: string;
  at: Point;
  /** Why they cannot be dropped there. */
  refusal: string | undefined;
}

/** What the canvas shows, beyond the draft. */
export interface StageState {
  scene: Scene;
  camera: Camera;
  /** The nodes that are elements. The rest are only painted. */
  mounted: string[];
  loose: Loose | undefined;
  /** The box that is being drawn to select. */
  marquee: Box | undefined;
}

/** The canvas on show: its scene, its camera, and the edit that a drag would make if it ended now. */
export class CanvasStage implements Stage {
  readonly store: StoreApi<StageState>;
  readonly editor: Editor;
  element: HTMLElement | undefined;
  /** Where in the window the pointer last was. */
  cursor: Point | undefined;
  /** Moves React Flow's viewport, which then moves `camera`. */
  moveTo: (viewport: Viewport, glide?: boolean) => void = () => {};
  private readonly builder = new SceneBuilder();
  private readonly visited = new Map<string | undefined, Viewport>();
  private pending: Edit | undefined;
  private lifted: WireEnd | undefined;

  constructor(editor: Editor) {
    this.editor = editor;
    const camera = { x: 0, y: 0, zoom: 1, width: 0, height: 0 };
    const start = { scene: this.build(), camera, mounted: [], loose: undefined, marquee: undefined };
    this.store = createStore<StageState>(() => start);
  }

  get state(): StageState {
    return this.store.getState();
  }

  /** Follows the draft, until the returned function is called. Each canvas is found as it was left. */
  follow(): () => void {
    this.redraw();
    return this.editor.store.subscribe((now, was) => {
      const parts = ["catalog", "marks", "selection", "path"] as const;
      if (now.template.graph === was.template.graph && parts.every((part) => now[part] === was[part])) return;
      const [from, to] = [formatPath(was.path), formatPath(now.path)];
      if (from !== to) this.pending = undefined;
      this.redraw();
      if (from === to) return;
      this.visited.set(from, this.state.camera);
      const left = this.visited.get(to);
      this.moveTo(left ?? this.viewOf());
      if (this.element?.matches(":focus-within")) this.focus();
    });
  }

  /** Shows an edit without making it. */
  preview(edit: Edit | undefined): void {
    if (edit === this.pending) return;
    this.pending = edit;
    this.redraw();
  }

  /** Leaves out the wires at a socket, while they are in the hand. */
  hideWiresAt(end: WireEnd | undefined): void {
    if (end === this.lifted) return;
    this.lifted = end;
    this.redraw();
  }

  /** Lets go of all that a gesture was showing. */
  putDown(): void {
    this.preview(undefined);
    this.hideWiresAt(undefined);
    this.store.setState({ loose: undefined, marquee: undefined });
  }

  /** The canvas point at a point of the window. */
  pointAt({ x, y }: Point): Point {
    const { left = 0, top = 0 } = this.element?.getBoundingClientRect() ?? {};
    return toCanvas(this.state.camera, { x: x - left, y: y - top });
  }

  pointer(): { at: Point; screen: Point } {
    const box = this.element?.getBoundingClientRect() ?? new DOMRect();
    const screen = this.cursor && holds(box, this.cursor) ? this.cursor : centreOf(box);
    return { at: this.pointAt(screen), screen };
  }

  frame(selection?: Selection): void {
    this.moveTo(this.viewOf(selection), true);
  }

  /** The viewport that shows these things, or everything. */
  viewOf(selection?: Selection, size: Pick<Box, "width" | "height"> = this.state.camera): Viewport {
    const { scene } = this.state;
    const some = selection && countOf(selection) > 0 ? selection : undefined;
    const boxes = some ? boxesOf(scene, some) : [...scene.nodes.values(), ...scene.groups];
    return fitBoxes(boxes, size);
  }

  zoomBy(factor: number): void {
    const { camera } = this.state;
    const zoom = Math.min(Math.max(camera.zoom * factor, MIN_ZOOM), MAX_ZOOM);
    this.moveTo(centredOn(camera, centreOf(viewBox(camera)), zoom), true);
  }

  boxes(): Record<string, Box> {
    const { nodes } = this.state.scene;
    return Object.fromEntries([...nodes].map(([id, { x, y, width, height }]) => [id, { x, y, width, height }]));
  }

  focus(node?: string): void {
    this.element?.focus({ preventScroll: true });
    if (node !== undefined) focusNode(this, node);
  }

  private redraw(): void {
    this.store.setState({ scene: this.build() });
  }

  private build(): Scene {
    const { template, catalog, path, marks, selection } = this.editor.state;
    let shown: { graph: typeof template.graph; added?: Selection } = template;
    try {
      if (this.pending) shown = applyEdit(template.graph, this.pending, { catalog, path });
    } catch (error) {
      // The reason is given when the drag ends and the edit is tried.
      if (!(error instanceof WorkflowError)) throw error;
    }
    const { graph, added = selection } = shown;
    const scene = this.builder.build({
      graph,
      canvas: openScope(graph, path).canvas,
      catalog,
      marks,
      selection: added,
    });
    const { lifted } = this;
    return lifted ? { ...scene, wires: scene.wires.filter((wire) => !endsAt(wire, lifted)) } : scene;
  }
}

function boxesOf({ nodes, groups, dots }: Scene, selection: Selection): Box[] {
  return [
    ...selection.nodes.flatMap((id) => nodes.get(id) ?? []),
    ...selection.groups.flatMap((index) => groups[index] ?? []),
    ...dots.filter(({ id }) => selection.reroutes.includes(id)).map(({ x, y }) => ({ x, y, width: 1, height: 1 })),
  ];
}
