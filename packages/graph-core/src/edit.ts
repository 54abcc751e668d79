export { applyEdit } from "./edit/apply-edit.ts";
export { checkConnection } from "./edit/check-connection.ts";
export { describeEdit } from "./edit/describe-edit.ts";
export * from "./edit/edit.ts";
export { resolveNode } from "./graph/resolve-nodes.ts";
export { Shapes } from "./graph/shapes.ts";
