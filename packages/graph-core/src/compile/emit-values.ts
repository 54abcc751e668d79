import { asObject, type Json } from "../json/json.ts";
import { append, getOwn } from "../json/records.ts";
import { packOf } from "../packs/packs.ts";
import { type Target, wrapValue } from "../prompt/prompt.ts";
import { fillTokens, isDateToken, tokensIn } from "../variables/tokens.ts";
import type { Variable } from "../variables/variable.ts";
import { settledText } from "../variables/wildcards.ts";
import { referenceFinder } from "./find-references.ts";
import type { Trace } from "./trace-graph.ts";
import { holderKey, isValueFeed, type ValueFeed } from "./trace-inputs.ts";

/** The values of a prompt, and which of them change from run to run or together. */
export interface Values {
  values: Map<ValueFeed, Json>;
  variables: Variable[];
  shared: Target[][];
}

/** The highest seed that ComfyUI's browser draws. */
const HIGHEST_SEED = 2 ** 50;

/** Does to each value what the browser does on queueing, leaving a Variable where that takes chance or the time. */
export function emitValues(trace: Trace): Values {
  const groups = new Map<string, ValueFeed[]>();
  for (const feed of trace.feeds) if (isValueFeed(feed)) append(groups, holderKey(feed.from), feed);
  const emitted: Values = { values: new Map(), variables: [], shared: [] };
  let findReferences: ReturnType<typeof referenceFinder> | undefined;

  function emitText(text: string, feed: ValueFeed, key: string): string {
    const { at, spec, from } = feed;
    if (takesTokens(feed) && text.includes("%")) {
      findReferences ??= referenceFinder(trace);
      const references = from.held.literal ? [] : findReferences(text, feed);
      if (references.length > 0 || tokensIn(text).some(isDateToken)) {
        emitted.variables.push({ ...targetOf(feed), kind: "tokens", text, references });
        return fillTokens(text, new Map(references.map(({ token, value }) => [token, value])));
      }
    }
    // ComfyUI sends a promoted widget's text as it is, whatever the widget inside would do with it.
    if (!spec.dynamicPrompts || from.held.literal || (from.at !== at && from.at.shape.kind === "subgraph")) return text;
    const settled = settledText(text);
    if (settled === undefined) emitted.variables.push({ ...targetOf(feed), kind: "wildcard", key, text });
    return settled ?? text;
  }

  for (const [key, feeds] of groups) {
    if (feeds.length > 1) emitted.shared.push(feeds.map(targetOf));
    const range = feeds.some(isRandom) && seedRange(feeds);
    for (const feed of feeds) {
      const { value, literal } = feed.from.held;
      if (range) emitted.variables.push({ ...targetOf(feed), kind: "seed", key, ...range });
      if (typeof value === "string") emitted.values.set(feed, emitText(value, feed, key));
      else emitted.values.set(feed, literal ? value : wrapValue(value, feed.spec.type));
    }
  }
  return emitted;
}

function targetOf({ at, spec }: ValueFeed): Target {
  return { node: at.flatId, input: spec.name };
}

function takesTokens({ at, spec, from }: ValueFeed): boolean {
  if (from.at.shape.kind === "primitive" && asObject(from.at.node.carried?.properties)["Run widget replace on values"])
    return true;
  return spec.name === "filename_prefix" && (packOf(at.node.class).replacesTokens?.(at.node.class) ?? false);
}

function isRandom({ at, spec, from }: ValueFeed): boolean {
  if (spec.type !== "INT") return false;
  if (packOf(at.node.class).drawsSeed?.(at.node.class, spec.name, from.held.value)) return true;
  // A promoted widget is governed by the control of the widget inside.
  const governed = from.at.shape.kind === "subgraph" ? getOwn(at.node.inputs, spec.name) : from.held;
  return governed?.control === "randomize";
}

/** The numbers that every one of these inputs accepts. */
function seedRange(feeds: ValueFeed[]): { min: number; max: number; step: number } | undefined {
  let [min, max, step] = [-HIGHEST_SEED, HIGHEST_SEED, 1];
  for (const { spec } of feeds) {
    min = Math.max(min, Math.ceil(Number(spec.min ?? 0)));
    max = Math.min(max, Math.floor(Number(spec.max ?? HIGHEST_SEED)));
    step = Math.max(step, Math.floor(spec.step ?? 1));
  }
  return min > max ? undefined : { min: max > 0 ? Math.max(min, 0) : min, max, step };
}
