import { getOwn, sameJson } from "@gesso/graph-core";
import { findPromptParam } from "../policy/find-prompt-param.ts";
import { wordsOf } from "../policy/find-terms.ts";
import { maxLengthOf, type Policy } from "../policy/policy.ts";
import { assetTagsOf, type Size } from "../policy/read-size.ts";
import type { Template } from "../template.ts";
import type { FieldChange } from "./describe-change.ts";
import { describeLists, fieldChange } from "./describe-change.ts";
import { diffFields, lacking } from "./diff-named.ts";
import type { Impact, TemplateChange } from "./template-diff.ts";

const POLICY = { part: "policy", name: null } as const;

/** The changes to the policy. Whatever could refuse a text that it took before is breaking. */
export function diffPolicy(before: Template, after: Template): TemplateChange[] {
  const [was, now] = [before.policy ?? {}, after.policy ?? {}];
  const hasTokens = [was, now].some(({ tokens = {} }) => Object.keys(tokens).length > 0);
  const filling = hasTokens ? "changes-results" : "compatible";
  const [allowed, allows] = [before, after].map(({ policy }) => maxLengthOf(policy) ?? undefined);
  const refuses = allows !== undefined || Boolean(now.forbidden?.length);
  const [knew = {}, knows = {}] = [before, after].map(({ policy }) => assetTagsOf(policy));
  const [read, reads] = [knew, knows].map((tags) => Object.keys(tags).length > 0);
  const changes = diffFields<Policy>(POLICY, [was, now], {
    maxLength: () => {
      const impact = (allows ?? Infinity) < (allowed ?? Infinity) ? "breaking" : "compatible";
      return [{ field: "maxLength", from: allowed, to: allows, impact }];
    },
    sizes: () => [{ field: "sizes", from: read, to: reads, impact: "changes-results" }],
    assetTags: () =>
      Object.keys({ ...was.assetTags, ...now.assetTags }).map((name) => {
        const [from, to] = [knew, knows].map((tags) => getOwn(tags, name));
        const say = (size?: Size) => size && `${size.width}x${size.height}`;
        return { field: `[${name}]`, from: say(from), to: say(to), impact: "changes-results" };
      }),
    forbidden: () => diffList("forbidden", [was, now], { gaining: "breaking", losing: "compatible" }),
    allowed: () =>
      diffList("allowed", [was, now], {
        gaining: "compatible",
        losing: now.forbidden?.length ? "breaking" : "compatible",
      }),
    exempt: () => diffList("exempt", [was, now], { gaining: filling, losing: refuses ? "breaking" : filling }),
    tokens: ({ tokens: from = {} }, { tokens: to = {} }) =>
      Object.keys({ ...from, ...to }).map((name) => ({
        field: `[${name}]`,
        from: getOwn(from, name),
        to: getOwn(to, name),
        impact: "changes-results",
      })),
  });
  return [...changes, ...diffPromptParam(before, after)];
}

/** Without a parameter named `prompt`, the order of the texts decides which one gets styles, poses and sizes. */
function diffPromptParam(before: Template, after: Template): TemplateChange[] {
  const [from, to] = [before, after].map((template) => findPromptParam(template)?.name);
  const isDressed =
    after.policy !== undefined ||
    after.presets.some(({ style }) => style) ||
    after.outputs.some(({ pipeline }) => pipeline?.frames);
  if (!isDressed || !after.params.some(({ name }) => name === from)) return [];
  return fieldChange(POLICY, { field: "prompt", from, to, impact: "changes-results" });
}

function diffList(
  field: "forbidden" | "allowed" | "exempt",
  [{ [field]: from = [] }, { [field]: to = [] }]: [Policy, Policy],
  { gaining, losing }: Record<"gaining" | "losing", Impact>,
): FieldChange[] {
  if (sameJson(from, to)) return [];
  const key = (term: string) => (field === "exempt" ? term : wordsOf(term).join(" "));
  const [lost, gained] = [lacking(from, to, key), lacking(to, from, key)];
  const changes: FieldChange[] = [];
  if (lost.length > 0) changes.push({ field, from, to, impact: losing, text: describeLists(field, [], lost) });
  if (gained.length > 0) changes.push({ field, from, to, impact: gaining, text: describeLists(field, gained, []) });
  return changes.length > 0 ? changes : [{ field, from, to, impact: "cosmetic", text: describeLists(field, [], []) }];
}
