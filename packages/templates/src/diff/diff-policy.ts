import { getOwn, sameJson } from "@gesso/graph-core";
import { wordsOf } from "../policy/find-terms.ts";
import type { Policy } from "../policy/policy.ts";
import type { Template } from "../template.ts";
import type { FieldChange } from "./describe-change.ts";
import { describeLists } from "./describe-change.ts";
import { diffFields, lacking } from "./diff-named.ts";
import type { Impact, TemplateChange } from "./template-diff.ts";

/** The changes to the policy. Whatever could refuse a text that it took before is breaking. */
export function diffPolicy(before: Template, after: Template): TemplateChange[] {
  const [was, now] = [before.policy ?? {}, after.policy ?? {}];
  const hasTokens = [was, now].some(({ tokens = {} }) => Object.keys(tokens).length > 0);
  const filling = hasTokens ? "changes-results" : "compatible";
  const refuses = now.maxLength !== undefined || Boolean(now.forbidden?.length);
  return diffFields<Policy>({ part: "policy", name: null }, [was, now], {
    maxLength: () => ((now.maxLength ?? Infinity) < (was.maxLength ?? Infinity) ? "breaking" : "compatible"),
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
