import type { SeedControl } from "../graph/graph.ts";
import { asArray, asObject, asString, type Json } from "../json/json.ts";
import { getOwn } from "../json/records.ts";
import { packOf } from "../packs/packs.ts";
import { type Target, wrapValue } from "../prompt/prompt.ts";
import { type Series, seriesOf } from "../variables/controls.ts";
import { fillTokens, isDateToken, tokensIn } from "../variables/tokens.ts";
import type { Variable } from "../variables/variable.ts";
import { settledText, textMishap } from "../variables/wildcards.ts";
import { typedNumber } from "../widgets/typed-number.ts";
import { quote, warning } from "../wording.ts";
import type { Report } from "./expand-subgraphs.ts";
import { referenceFinder } from "./find-references.ts";
import type { Trace } from "./trace-graph.ts";
import { groupByHolder, holderKey, type ValueFeed } from "./trace-inputs.ts";

/** The values of a prompt, and which of them change from run to run or together. */
export interface Values {
  /** Those that differ from what their holder has. */
  values: Map<ValueFeed, Json>;
  variables: Variable[];
  shared: Target[][];
}

/** Old files hold numbers such as 0.4999999999999999. Rounding those is not worth a warning. */
const NOISE = 1e-9;

/** Does to each value what the browser does on queueing, leaving a Variable where that takes chance or the time. */
export function emitValues(trace: Trace): Values {
  const emitted: Values = { values: new Map(), variables: [], shared: [] };
  // Each instance of a subgraph brings the same texts again.
  const readTexts = new Map<string, { settled?: string; mishap?: string }>();
  let findReferences: ReturnType<typeof referenceFinder> | undefined;

  function emitText(text: string, feed: ValueFeed): string {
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
    const { settled, mishap } = readTexts.get(text) ?? { settled: settledText(text), mishap: textMishap(text) };
    readTexts.set(text, { settled, mishap });
    if (mishap) trace.report(at, warning("text_changed", `ComfyUI ${mishap}`), spec.name);
    if (settled === undefined)
      emitted.variables.push({ ...targetOf(feed), kind: "wildcard", key: holderKey(from), text });
    return settled ?? text;
  }

  for (const feeds of groupByHolder(trace.feeds)) {
    if (feeds.length > 1) emitted.shared.push(feeds.map(targetOf));
    const series = findSeries(feeds, trace);
    for (const feed of feeds) {
      const { literal } = feed.from.held;
      const value = feed.from.at.shape.kind === "primitive" ? asTyped(feed, trace.report) : feed.from.held.value;
      if (series) emitted.variables.push({ ...targetOf(feed), key: holderKey(feed.from), ...series });
      const sent =
        typeof value === "string" ? emitText(value, feed) : literal ? value : wrapValue(value, feed.spec.type);
      if (sent !== feed.from.held.value) emitted.values.set(feed, sent);
    }
  }
  return emitted;
}

function targetOf({ at, spec }: ValueFeed): Target {
  return { node: at.flatId, input: spec.name };
}

/** A widget takes a primitive's number as if it had been typed in. */
function asTyped({ at, spec, from }: ValueFeed, report: Report): Json {
  const { value } = from.held;
  if (typeof value !== "number" || packOf(at.node.class).drawsNumbers) return value;
  const typed = typedNumber(value, spec);
  if (Math.abs(typed - value) > NOISE) {
    const message = `has its own steps and range, so ComfyUI sends ${typed} for the ${value} of ${from.at.title} (#${from.at.flatId}).`;
    report(at, warning("coerced_value", message), spec.name);
  }
  return typed;
}

function takesTokens({ at, spec, from }: ValueFeed): boolean {
  if (from.at.shape.kind === "primitive" && asObject(from.at.node.carried?.properties)["Run widget replace on values"])
    return true;
  return spec.name === "filename_prefix" && (packOf(at.node.class).replacesTokens?.(at.node.class) ?? false);
}

/** How the one value that feeds these inputs changes between runs, if it does. */
function findSeries(feeds: ValueFeed[], { report, budget }: Trace): Series | undefined {
  for (const feed of feeds) {
    const control = controlOf(feed);
    if (!control || control === "fixed") continue;
    const { at, input, held } = feed.from;
    const filter = at.shape.kind === "primitive" ? asString(asArray(at.node.carried?.extraValues)[0]) : undefined;
    const series = seriesOf({ control, value: held.value, specs: feeds.map(({ spec }) => spec), filter }, budget);
    const message = `is set to ${control}, but Gesso cannot tell which values it may take, so every run uses ${quote(held.value)}. Make it a parameter to vary it.`;
    if (!series && ["INT", "FLOAT", "COMBO"].includes(feed.spec.type))
      report(at, warning("control_ignored", message), input);
    return series;
  }
  return undefined;
}

function controlOf({ at, spec, from }: ValueFeed): SeedControl | undefined {
  if (spec.type === "INT" && packOf(at.node.class).drawsSeed?.(at.node.class, spec.name, from.held.value))
    return "randomize";
  // A promoted widget is governed by the control of the widget inside.
  return (from.at.shape.kind === "subgraph" ? getOwn(at.node.inputs, spec.name) : from.held)?.control;
}
