import type { Finding, Graph } from "@gesso/graph-core";
import { readAppMode } from "@gesso/graph-core";
import { declaredOutputs } from "../declared/declared-outputs.ts";
import { declaredParams } from "../declared/declared-params.ts";
import type { Param } from "../params/param.ts";
import type { Output } from "../template.ts";
import type { Wiring } from "../wiring.ts";
import { suggestOutputs } from "./suggest-outputs.ts";
import { suggestParams } from "./suggest-params.ts";

/** The parameters and outputs that the author chose, or else the likely ones, and what could not be placed. */
export function suggest(graph: Graph, wiring: Wiring): { params: Param[]; outputs: Output[]; findings: Finding[] } {
  const app = readAppMode(graph, wiring.catalog);
  const guesses = suggestParams(wiring);
  const inputs = declaredParams(wiring, app.inputs, guesses);
  const { outputs, findings } = declaredOutputs(wiring, app.outputs, suggestOutputs(wiring));
  return {
    params: inputs.params.length > 0 ? inputs.params : guesses,
    outputs,
    findings: [...inputs.findings, ...findings],
  };
}
