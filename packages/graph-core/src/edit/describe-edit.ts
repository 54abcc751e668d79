import type { Edit } from "./edit.ts";

const PLAIN = {
  insert: "paste",
  duplicate: "duplicate",
  delete: "delete",
  connect: "connect",
  disconnect: "disconnect",
  move: "move",
  resize: "resize",
  resizeGroup: "resize group",
  rename: "rename",
  renameGroup: "rename group",
  color: "colour",
  group: "add group",
  reroute: "add reroute",
  tidy: "tidy layout",
  makeSubgraph: "make subgraph",
  unpack: "unpack subgraph",
  renameSubgraph: "rename subgraph",
  renameSocket: "rename socket",
  removeSocket: "remove socket",
};

/** An edit in a few words, to follow "Undo". */
export function describeEdit(edit: Edit): string {
  switch (edit.type) {
    case "add":
      return "add node";
    case "set":
      return `change ${edit.input}`;
    case "control":
      return `change the control of ${edit.input}`;
    case "mode":
      return edit.mode === undefined ? "turn on" : edit.mode === "muted" ? "mute" : "bypass";
    case "collapse":
      return edit.collapsed ? "collapse" : "expand";
    case "promote":
    case "demote":
      return `${edit.type} ${edit.input}`;
    case "batch":
      return edit.label;
    default:
      return PLAIN[edit.type];
  }
}
