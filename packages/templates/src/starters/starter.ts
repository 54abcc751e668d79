import type { JsonObject } from "@gesso/graph-core";
import type { Output, Template } from "../template.ts";

/** A starter template in short form. Its layout and its parameters' limits are worked out from the catalog. */
export interface Starter extends Pick<Template, "id" | "title" | "description" | "presets" | "policy"> {
  nodes: Record<string, [type: string, title: string, inputs: JsonObject]>;
  /** By name, with the target as `NODE.INPUT`. */
  params: Record<string, { at: string; help?: string }>;
  /** What is declared on its one output. */
  output?: Partial<Omit<Output, "node">>;
}

/** The help of every starter's seed. */
export const SEED_HELP = "The same seed gives the same picture. Leave it out for a new one each time.";
