import type { Graph } from "@gesso/graph-core";
import { everythingOn, type Point, previewNode, selectionBounds, type WireEnd } from "@gesso/graph-core/edit";
import type { Editor } from "../store/editor.ts";
import { freeSpotOn } from "./free-spot.ts";
import { writeNote } from "./write-note.ts";

interface Where {
  at: Point;
  wire?: WireEnd;
  keepInputs?: boolean;
}

/** From a node's top to its first socket. */
const FIRST_ROW = 44;

/** Adds a node of a class, or a fragment, near a point but on top of nothing. A wire runs to it from left to right. */
export function addAt(editor: Editor, what: string | Graph, { at, wire, keepInputs }: Where): boolean {
  const { template, catalog, path } = editor.state;
  const isClass = typeof what === "string";
  const size = isClass
    ? previewNode(template.graph, what, { catalog, path })
    : selectionBounds(what, everythingOn(what));
  const { width = 0, height = 0 } = size ?? {};
  const corner = { x: at.x - (wire?.side === "input" ? width : 0), y: at.y - (wire ? FIRST_ROW : 0) };
  const spot = freeSpotOn(editor, { ...corner, width, height }, !isClass && what.layout.groups.length > 0);
  const isAdded = editor.apply(
    isClass
      ? { type: "add", class: what, at: spot, wire }
      : { type: "insert", fragment: what, at: spot, wire, keepInputs },
  );
  const [id] = editor.state.selection.nodes;
  if (isAdded && id !== undefined && (what === "Note" || what === "MarkdownNote")) writeNote(editor, id);
  return isAdded;
}

/** Where something that has no place of its own goes. */
export function pointerOf(editor: Editor): { at: Point; screen: Point } {
  return editor.stage?.pointer() ?? { at: { x: 0, y: 0 }, screen: { x: 0, y: 0 } };
}
