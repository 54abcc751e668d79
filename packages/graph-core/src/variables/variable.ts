import type { SeedControl } from "../graph/graph.ts";
import type { Json } from "../json/json.ts";
import type { Target } from "../prompt/prompt.ts";

/** An input that ComfyUI's browser would work out afresh each time the workflow is queued. Plain data. */
export type Variable = SeedVariable | NumberVariable | ListVariable | WildcardVariable | TokensVariable;

/** A whole number set to randomize. */
export interface SeedVariable extends Target {
  kind: "seed";
  /** Variables with the same key get the same draw. */
  key: string;
  /** The input's own range, within 0 to 2^50 where it can be. */
  min: number;
  max: number;
  step: number;
}

/** A number that counts up or down from run to run, or a fraction set to randomize. */
export interface NumberVariable extends Omit<SeedVariable, "kind"> {
  kind: "number";
  control: Exclude<SeedControl, "fixed">;
  /** The value on the first run. */
  start: number;
}

/** A choice from a list that moves from run to run. */
export interface ListVariable extends Target {
  kind: "list";
  key: string;
  control: Exclude<SeedControl, "fixed">;
  options: Json[];
  /** The place in `options` of the first run's value. */
  start: number;
}

/** Text with `{a|b}` in it. */
export interface WildcardVariable extends Target {
  kind: "wildcard";
  key: string;
  text: string;
}

/** Text with `%date:yyyy-MM-dd%` or `%KSampler.seed%` in it. */
export interface TokensVariable extends Target {
  kind: "tokens";
  text: string;
  references: Reference[];
}

/** What a token such as `KSampler.seed` stands for. */
export interface Reference {
  token: string;
  /** The input to read at run time, if the widget reaches the prompt. */
  target?: Target;
  /** The widget's saved value. */
  value: Json;
}

/** Whether a "control after generate" sets the variable, as against something in its text. */
export function isControl(variable: Variable): variable is SeedVariable | NumberVariable | ListVariable {
  return variable.kind !== "wildcard" && variable.kind !== "tokens";
}

/** Whether the variable depends on how many runs came before. */
export function countsRuns(variable: Variable): boolean {
  return "control" in variable && variable.control !== "randomize";
}
