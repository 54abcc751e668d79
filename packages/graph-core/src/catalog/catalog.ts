import type { Json } from "../json/json.ts";

/** A normalised `/object_info`: the node classes that a backend has. Plain data. */
export interface Catalog {
  classes: Record<string, NodeClass>;
  /** Whether lists of models are a real backend's own. If not, any model name passes. */
  listsFiles: boolean;
}

/** The signature of one class of node. */
export interface NodeClass {
  title: string;
  category: string;
  /** In widget order. Dynamic inputs are not expanded: see `inputSpecs`. */
  inputs: InputSpec[];
  outputs: OutputSpec[];
  /** The custom node pack that it comes from; absent for ComfyUI's own nodes. */
  pack?: string;
  isOutput?: boolean;
  /** A partner node, which costs money to run. */
  paid?: boolean;
  description?: string;
}

/** One input of a class. */
export interface InputSpec {
  name: string;
  /** `INT`, `FLOAT`, `STRING`, `BOOLEAN`, `COMBO` (both spellings), or a socket type such as `IMAGE`. */
  type: string;
  optional?: boolean;
  /** Whether it holds a value when nothing is wired to it. */
  widget?: boolean;
  default?: Json;
  min?: number | bigint;
  max?: number | bigint;
  step?: number;
  options?: Json[];
  multiline?: boolean;
  /** Has a "control after generate" beside it. */
  control?: boolean;
  /** Names a file in the backend's input folder. */
  upload?: "image" | "audio" | "video" | "file";
  /** Its options are model files. */
  model?: boolean;
  tooltip?: string;
}

/** One output of a class. */
export interface OutputSpec {
  name: string;
  type: string;
}
