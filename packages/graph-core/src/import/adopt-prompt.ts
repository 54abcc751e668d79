import type { Compiled } from "../compile/compile.ts";
import type { Finding } from "../finding.ts";
import { type Json, sameJson } from "../json/json.ts";
import { getOwn, mapValues } from "../json/records.ts";
import { isLink, type Prompt, type PromptNode, type Target } from "../prompt/prompt.ts";
import { findingAt, quote, warning } from "../wording.ts";

/** Puts a file's own prompt in place of the one compiled from its graph, with a warning wherever the two disagree. */
export function adoptPrompt(embedded: Prompt, compiled: Compiled): Compiled {
  const ours = compiled.prompt ?? {};
  const matches = (id: string) => getOwn(ours, id)?.class_type === getOwn(embedded, id)?.class_type;
  const valueAt = ({ node, input }: Target) => getOwn(getOwn(embedded, node)?.inputs ?? {}, input);
  const holdsValue = (target: Target) =>
    matches(target.node) && valueAt(target) !== undefined && !isLink(valueAt(target));
  const variables = compiled.variables.filter(holdsValue);
  const varying = new Set(variables.map(({ node, input }) => JSON.stringify([node, input])));
  const findings: Finding[] = [];
  for (const id of new Set([...Object.keys(embedded), ...Object.keys(ours)])) {
    const [ran, drawn] = [getOwn(embedded, id), getOwn(ours, id)];
    for (const [input, what] of differences(ran, drawn)) {
      if (varying.has(JSON.stringify([id, input]))) continue;
      const place = { node: id, title: (drawn ?? ran)?._meta?.title ?? ran?.class_type ?? "Node", input };
      findings.push(findingAt(place, warning("prompt_differs", `${what}. The prompt is what ran, and Gesso uses it.`)));
    }
  }
  const agree = (group: Target[]) =>
    group.length > 1 && group.every((target) => sameJson(valueAt(target), group[0] && valueAt(group[0])));
  return {
    prompt: mapValues(embedded, (node, id) => {
      const _meta = node._meta ?? (matches(id) ? getOwn(ours, id)?._meta : undefined);
      return _meta ? { ...node, _meta } : node;
    }),
    sources: mapValues(embedded, (_, id) => getOwn(compiled.sources, id) ?? { path: [], node: id }),
    variables,
    shared: compiled.shared.map((group) => group.filter(holdsValue)).filter(agree),
    findings: [...compiled.findings, ...findings],
  };
}

function differences(ran: PromptNode | undefined, drawn: PromptNode | undefined): [string | undefined, string][] {
  if (!ran) return [[undefined, "is in the file's graph but not in its prompt"]];
  if (!drawn) return [[undefined, "is in the file's prompt but not in its graph"]];
  if (ran.class_type !== drawn.class_type) return [[undefined, `is a ${ran.class_type} in the file's prompt`]];
  return [...new Set([...Object.keys(ran.inputs), ...Object.keys(drawn.inputs)])].flatMap(
    (name): [string, string][] => {
      const [theirs, ours] = [getOwn(ran.inputs, name), getOwn(drawn.inputs, name)];
      // A value on one side alone is a button, or a widget that the node has gained since.
      const oneSided = (theirs === undefined && !isLink(ours)) || (ours === undefined && !isLink(theirs));
      return oneSided || sameJson(theirs, ours)
        ? []
        : [[name, `the file's prompt has ${spell(theirs, name)}, and its graph ${spell(ours, name)}`]];
    },
  );
}

function spell(value: Json | undefined, name: string): string {
  if (value === undefined) return "nothing";
  return isLink(value) ? `a wire from output ${value[1]} of #${value[0]}` : quote(value, name);
}
