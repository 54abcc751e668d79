import { checkNesting } from "../graph/check-nesting.ts";
import type { Graph } from "../graph/graph.ts";
import { compact, getOwn } from "../json/records.ts";
import { DEFAULT_LIMITS } from "../limits.ts";
import { addNode } from "./add-node.ts";
import { removeSocket, renameSocket } from "./boundary-sockets.ts";
import { selectionBounds } from "./boxes.ts";
import { checkSamePrompt } from "./check-same-prompt.ts";
import { connect, disconnect } from "./connect.ts";
import { copySelection } from "./copy-selection.ts";
import { deleteSelection } from "./delete-selection.ts";
import { addDot } from "./dots.ts";
import { Draft } from "./draft.ts";
import type { Edit, EditContext, Edited, Selection } from "./edit.ts";
import { insert } from "./insert.ts";
import { joinWire } from "./join-wire.ts";
import * as looks from "./looks.ts";
import { makeSubgraph } from "./make-subgraph.ts";
import { demote, promote } from "./promote.ts";
import { refuse } from "./refuse.ts";
import { setControl, setValue } from "./set-value.ts";
import { settle } from "./settle.ts";
import type { Sheet } from "./sheet.ts";
import { tidy } from "./tidy.ts";
import { unpack } from "./unpack.ts";
import { everythingOn } from "./with-contents.ts";

const NOTHING: Selection = { nodes: [], groups: [], reroutes: [] };

/** Makes one edit. A refusal throws a WorkflowError that says why. */
export function applyEdit(graph: Graph, edit: Edit, context: EditContext): Edited {
  const draft = new Draft(graph, context);
  const added = perform(draft.open, edit);
  settle(draft);
  const refusal = added && checkNesting(draft.graph, DEFAULT_LIMITS);
  if (refusal) throw refusal;
  checkSamePrompt(draft, edit);
  return compact({ graph: draft.graph, added: added && stillOn(draft.open, added), ...draft.trail.result() });
}

function stillOn({ canvas }: Sheet, added: Selection): Selection {
  const nodes = added.nodes.filter((id) => getOwn(canvas.nodes, id));
  return { ...added, nodes, reroutes: added.reroutes.filter((id) => getOwn(canvas.layout.reroutes ?? {}, id)) };
}

/** Returns what the edit put on the canvas, if it is one that adds. */
function perform(sheet: Sheet, edit: Edit): Selection | undefined {
  if ("box" in edit) looks.checkFinite(edit.box);
  if ("by" in edit) looks.checkFinite(edit.by);
  if ("at" in edit && "x" in edit.at) looks.checkFinite(edit.at);
  switch (edit.type) {
    case "add": {
      const nodes = [addNode(sheet, edit.class, edit.at)];
      if (edit.wire) joinWire(sheet, edit.wire, nodes);
      return { ...NOTHING, nodes };
    }
    case "insert": {
      const { fragment, at, keepInputs } = edit;
      const corner = selectionBounds(fragment, everythingOn(fragment)) ?? refuse("There is nothing in that to add.");
      const added = insert(sheet, fragment, { by: { x: at.x - corner.x, y: at.y - corner.y }, keepInputs });
      if (edit.wire) joinWire(sheet, edit.wire, added.nodes);
      return added;
    }
    case "duplicate":
      return insert(sheet, copySelection(sheet.draft.graph, sheet.canvas, edit.selection), edit);
    case "group":
      return { ...NOTHING, groups: looks.addGroups(sheet, [looks.newGroup(edit.box, edit.title)]) };
    case "reroute":
      return { ...NOTHING, reroutes: [addDot(sheet, { ...edit, to: { node: edit.to.node, input: edit.to.input } })] };
    case "makeSubgraph":
      return { ...NOTHING, nodes: [makeSubgraph(sheet, edit.selection, edit.name)] };
    case "unpack":
      return unpack(sheet, edit.node);
    case "batch":
      return edit.edits.map((step) => perform(sheet, step)).reduce(together, undefined);
    default:
      change(sheet, edit);
      return undefined;
  }
}

function together(one: Selection | undefined, other: Selection | undefined): Selection | undefined {
  if (!one || !other) return one ?? other;
  return {
    nodes: [...one.nodes, ...other.nodes],
    groups: [...one.groups, ...other.groups],
    reroutes: [...one.reroutes, ...other.reroutes],
  };
}

type Adding = "add" | "insert" | "duplicate" | "group" | "reroute" | "makeSubgraph" | "unpack" | "batch";

function change(sheet: Sheet, edit: Exclude<Edit, { type: Adding }>): unknown {
  const real = (ids: string[]) => ids.filter((id) => !sheet.isEdge(id));
  switch (edit.type) {
    case "delete":
      return deleteSelection(sheet, edit.selection);
    case "connect":
      return connect(sheet, edit);
    case "disconnect":
      return disconnect(sheet, edit.at);
    case "set":
      return setValue(sheet, edit);
    case "control":
      return setControl(sheet, edit, edit.control);
    case "mode":
      return real(edit.nodes).map((id) => sheet.put(id, compact({ ...sheet.node(id), mode: edit.mode })));
    case "collapse":
      return real(edit.nodes).map((id) =>
        sheet.place(id, { ...sheet.look(id), collapsed: edit.collapsed || undefined }),
      );
    case "move":
      return looks.move(sheet, edit.selection, edit.by);
    case "resize":
      return looks.resize(sheet, edit.node, edit.box);
    case "resizeGroup":
      return looks.resizeGroup(sheet, edit.group, edit.box);
    case "rename":
      return looks.rename(sheet, edit.node, edit.title);
    case "renameGroup":
      return looks.changeGroups(sheet, [edit.group], (group) => ({ ...group, title: edit.title }));
    case "color":
      return looks.color(sheet, edit.selection, edit.colors);
    case "tidy":
      return tidy(sheet, edit);
    case "promote":
      return promote(sheet, { node: edit.node, input: edit.input });
    case "demote":
      return demote(sheet, { node: edit.node, input: edit.input });
    case "renameSubgraph":
      return looks.renameSubgraph(sheet.draft.sheet(edit.subgraph), edit.name);
    case "renameSocket":
      return renameSocket(sheet, edit);
    case "removeSocket":
      return removeSocket(sheet, edit);
  }
}
