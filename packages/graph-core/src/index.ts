export type * from "./catalog/catalog.ts";
export * from "./finding.ts";
export * from "./graph/graph.ts";
export type * from "./json/json.ts";
export * from "./prompt/prompt.ts";
