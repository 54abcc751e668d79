import type { Json } from "../json/json.ts";
import type { Target } from "../prompt/prompt.ts";

/** An input that ComfyUI's browser would work out afresh each time the workflow is queued. Plain data. */
export type Variable = SeedVariable | WildcardVariable | TokensVariable;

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
