import { hash53 } from "../hash.ts";
import type { Json } from "../json/json.ts";
import { getOwn, setOwn } from "../json/records.ts";
import type { Prompt, Target } from "../prompt/prompt.ts";
import { numberAt, optionAt } from "./controls.ts";
import { fillTokens } from "./tokens.ts";
import { isControl, type Variable } from "./variable.ts";
import { expandWildcards } from "./wildcards.ts";

/** All the chance and all the time that one run has. */
export interface Draw {
  seed: number;
  /** Read in the local time zone, as the browser would. */
  time: Date;
  /** How many runs came before, for `increment` and `decrement`. By default none. */
  turn?: number;
}

/** The prompt for one run. The same draw always gives the same prompt. */
export function resolveVariables(prompt: Prompt, variables: readonly Variable[], draw: Draw): Prompt {
  const resolved = { ...prompt };
  const read = ({ node, input }: Target) => getOwn(getOwn(resolved, node)?.inputs ?? {}, input);
  // Tokens come last, since a file name may quote the seed that was drawn.
  const ordered = variables.toSorted((a, b) => Number(a.kind === "tokens") - Number(b.kind === "tokens"));
  for (const variable of ordered) {
    const node = getOwn(resolved, variable.node);
    if (!node) continue;
    const inputs = { ...node.inputs };
    setOwn(inputs, variable.input, resolve(variable, draw, read));
    setOwn(resolved, variable.node, { ...node, inputs });
  }
  return resolved;
}

/** The prompt as ComfyUI's own Export (API) gives it: wildcards picked and tokens filled in, but with its saved seeds. */
export function withTextsResolved(prompt: Prompt, variables: readonly Variable[], draw: Draw): Prompt {
  return resolveVariables(
    prompt,
    variables.filter((variable) => !isControl(variable)),
    draw,
  );
}

function resolve(variable: Variable, { seed, time, turn = 0 }: Draw, read: (target: Target) => Json | undefined): Json {
  switch (variable.kind) {
    case "seed": {
      const { key, min, max, step } = variable;
      return min + (hash53(`${seed} ${key}`) % (Math.floor((max - min) / step) + 1)) * step;
    }
    case "number":
      return numberAt(variable, turn, hash53(`${seed} ${variable.key}`));
    case "list":
      return optionAt(variable, turn, hash53(`${seed} ${variable.key}`));
    case "wildcard": {
      let choices = 0;
      return expandWildcards(variable.text, (count) => hash53(`${seed} ${choices++} ${variable.key}`) % count);
    }
    case "tokens": {
      const values = variable.references.map(({ token, target, value }): [string, Json] => {
        const current = target && read(target);
        return [token, current === undefined || typeof current === "object" ? value : current];
      });
      return fillTokens(variable.text, new Map(values), time);
    }
  }
}
