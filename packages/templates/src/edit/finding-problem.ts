import { type Finding, getOwn, type Json, stringifyJson } from "@gesso/graph-core";
import { flatIdOf, type Places } from "./places.ts";
import type { Problem, Remedy } from "./problem.ts";

/** A finding of the compiler or the validator, with the ways to settle it. */
export function findingProblem(found: Finding, places: Places): Problem {
  const finding = withoutWrongWire(found, places);
  const { severity, code, node, input, message } = finding;
  const place = node === null || input === null ? undefined : places.placeOf({ node, input });
  const isEmptySocket = code === "required_input_missing" && place && !places.specAt(place)?.widget;
  const isUnfinished = code === "prompt_no_outputs" || Boolean(isEmptySocket && !places.inputAt(place)?.link);
  return { severity, code, node, input, message, isUnfinished, remedies: remediesOf(finding, places) };
}

const OPPOSITES: Record<string, string> = { positive: "negative", negative: "positive" };

/** One prompt's conditioning has the type of the other's, but is no mend for it. */
function withoutWrongWire(finding: Finding, places: Places): Finding {
  const { suggestion, input, message } = finding;
  const opposite = getOwn(OPPOSITES, input ?? "");
  if (!opposite || !suggestion || !("link" in suggestion)) return finding;
  const [from, output] = suggestion.link;
  const isOpposite = [...places.all()].some(({ path, saved }) => {
    const link = getOwn(saved.inputs, opposite)?.link;
    return link?.output === output && flatIdOf({ path, node: link.node }) === from;
  });
  if (!isOpposite) return finding;
  const advice = ` Connect the ${input} prompt's conditioning.`;
  return { ...finding, suggestion: undefined, message: message.replace(/ Output \d+ \(.* fits\.$/s, advice) };
}

function remediesOf({ fix, suggestion, node, input, code }: Finding, places: Places): Remedy[] {
  if (code === "secret_found") return [{ type: "removeSecrets", label: "Remove the key" }];
  if (fix?.kind === "replace") return [{ type: "fix", fix, label: `Replace with ${fix.to.class}` }];
  if (fix) return [{ type: "fix", fix, label: fix.kind === "fill" ? "Use the default" : `Use ${shown(fix.to)}` }];
  const at = node === null ? undefined : places.locate(node);
  if (!suggestion || !at || node === null) return [];
  if ("class" in suggestion) {
    const from = places.nodeAt(at)?.class ?? "";
    const label = `Replace with ${suggestion.class}`;
    return [{ type: "replace", label, fix: { kind: "replace", node, from, to: { class: suggestion.class } } }];
  }
  if (input === null) return [];
  if ("value" in suggestion)
    return [
      { type: "value", label: `Use ${shown(suggestion.value)}`, target: { node, input }, value: suggestion.value },
    ];
  if ("input" in suggestion)
    return [{ type: "renameInput", label: `Rename to ${suggestion.input}`, at, from: input, to: suggestion.input }];
  const [flatId, output] = suggestion.link;
  const source = places.locate(flatId);
  // A wire joins two nodes of one canvas.
  if (!source || stringifyJson(source.path) !== stringifyJson(at.path)) return [];
  const edit = { type: "connect", from: { node: source.node, output }, to: { node: at.node, input } } as const;
  return [{ type: "edit", label: `Connect ${places.label(flatId)}`, path: at.path, edit }];
}

function shown(value: Json): string {
  return typeof value === "string" && value !== "" ? value : stringifyJson(value);
}
