import type { Prompt, Target } from "@gesso/graph-core";
import { nodeLabel, sameJson } from "@gesso/graph-core";
import type { Param } from "../params/param.ts";
import { isRequired } from "../params/param.ts";
import { governs } from "../policy/policy.ts";
import { targetKey } from "../wiring.ts";
import type { Comparison } from "./comparison.ts";
import type { FieldChange } from "./describe-change.ts";
import { describeLists } from "./describe-change.ts";
import { diffNamed, lacking } from "./diff-named.ts";
import type { Impact, TemplateChange } from "./template-diff.ts";

type Fields = Omit<Param, "name">;

/** The changes to parameters. Their targets are followed through renumbering. */
export function diffParams(comparison: Comparison): TemplateChange[] {
  const { before, after } = comparison;
  return diffNamed(before.state.template.params, after.state.template.params, {
    part: "param",
    added: (param) => classAdded(param, comparison),
    removed: "breaking",
    reordered: "cosmetic",
    fields: {
      type: () => "breaking",
      default: (was, now) => classDefault(was, now, comparison),
      min: ({ min: was = -Infinity }, { min = -Infinity }) => (min > was ? "breaking" : "compatible"),
      max: ({ max: was = Infinity }, { max = Infinity }) => (max < was ? "breaking" : "compatible"),
      options: diffOptions,
      targets: (was, now) => diffTargets(was, now, comparison),
      label: () => "cosmetic",
      help: () => "cosmetic",
      step: () => "cosmetic",
      multiline: () => "cosmetic",
    },
  });
}

function classAdded(param: Param, comparison: Comparison): { impact: Impact; note?: string } {
  if (isRequired(param)) return { impact: "breaking", note: "it has no default, so every call must give it" };
  if (param.targets.some((target) => comparison.alters(target)))
    return { impact: "changes-results", note: "left out, it does not give the value that ran before" };
  const { policy } = comparison.after.state.template;
  const tokens = governs(policy, param) ? Object.keys(policy.tokens ?? {}) : [];
  return tokens.some((token) => String(param.default).includes(`[${token}]`))
    ? { impact: "changes-results", note: "its brand tokens are now filled in" }
    : { impact: "compatible" };
}

function classDefault(was: Fields, now: Fields, { after }: Comparison): Impact {
  if (isRequired(was)) return "compatible";
  if (isRequired(now)) return "breaking";
  return now.targets.every(({ node }) => after.feeds(node) === false) ? "compatible" : "changes-results";
}

function diffOptions({ options: from }: Fields, { options: to }: Fields): FieldChange[] {
  if (sameJson(from, to)) return [];
  const [lost, gained] = [lacking(from ?? [], to ?? []), lacking(to ?? [], from ?? [])];
  const impact = lost.length > 0 ? "breaking" : gained.length > 0 ? "compatible" : "cosmetic";
  return [{ field: "options", from, to, impact, text: describeLists("options", gained, lost) }];
}

function diffTargets({ targets: from }: Fields, { targets: to }: Fields, comparison: Comparison): FieldChange[] {
  const { before, after } = comparison;
  const isIn = (targets: Target[], target: Target | undefined) =>
    target !== undefined && targets.some((each) => targetKey(each) === targetKey(target));
  const lost = from.filter((target) => !isIn(to, comparison.forward(target)));
  const gained = to.filter((target) => !isIn(from, comparison.back(target)));
  if (from.some(({ node }) => before.feeds(node)) && to.every(({ node }) => after.feeds(node) === false))
    return [{ field: "targets", from, to, impact: "breaking", text: "no longer reaches an output, so it is ignored" }];
  if (lost.length + gained.length === 0) return [];
  const matters =
    lost.some(({ node }) => before.feeds(node) !== false) || gained.some(({ node }) => after.feeds(node) !== false);
  const list = (prompt: Prompt | null, targets: Target[]) =>
    targets.map(({ node, input }) => `${nodeLabel(prompt ?? {}, node)} · ${input}`).join(", ");
  const parts = [
    gained.length > 0 && `now sets ${list(after.state.prompt, gained)}`,
    lost.length > 0 && `no longer sets ${list(before.state.prompt, lost)}`,
  ];
  const text = parts.filter(Boolean).join(", and ");
  return [{ field: "targets", from, to, impact: matters ? "changes-results" : "compatible", text }];
}
