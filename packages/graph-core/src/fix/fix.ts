import type { Replacement } from "../catalog/catalog.ts";
import type { JsonObject } from "../json/json.ts";

/** A change that is certain to be right, before it is given a node. */
export type Change =
  /** Gives required inputs that hold nothing their defaults, by name. */
  | { kind: "fill"; values: JsonObject }
  /** Spells a model's path with the backend's separator. */
  | { kind: "respell"; input: string; from: string; to: string }
  /** Turns a node of the retired class `from` into one of its successor. */
  | { kind: "replace"; from: string; to: Replacement };

/** A change to the node of this flat id. Plain data. Where what it mends is no longer so, it does nothing. */
export type Fix = Change & { node: string };
