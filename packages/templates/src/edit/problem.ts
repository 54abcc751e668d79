import type { Finding, Fix, Json, Source, Target } from "@gesso/graph-core";
import type { Edit } from "@gesso/graph-core/edit";

/** Something to settle in a draft. Plain data. */
export interface Problem extends Pick<Finding, "severity" | "code" | "node" | "input" | "message"> {
  /** It says only that the graph is not built yet, as an empty socket does. */
  isUnfinished?: boolean;
  /** The part of the template that it is about. */
  about?: { part: "param" | "output" | "preset" | "sample" | "policy"; name: string };
  remedies: Remedy[];
}

/** One way to settle a problem. Only a `fix` is certain to be right. */
export type Remedy = { label: string } & (
  | { type: "fix" | "replace"; fix: Fix }
  | { type: "value"; target: Target; value: Json }
  | { type: "edit"; path: string[]; edit: Edit }
  | { type: "renameInput"; at: Source; from: string; to: string }
  | { type: "removeParam" | "removeOutput" | "removeSample" | "dropPreset"; name: string }
  | { type: "removeTarget"; name: string; target: Target }
  | { type: "dropValue"; part: "preset" | "sample" | "policy"; name: string; param: string }
  | { type: "fillSamples" | "removeSecrets" }
  /** The artist must choose the input, so applying it changes nothing. */
  | { type: "retarget"; name: string }
  /** The server must make an upload of the parameter's file for `fillSamples`, so applying it changes nothing. */
  | { type: "keepFile"; param: string }
);
