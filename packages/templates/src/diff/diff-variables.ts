import type { Json, Target, Variable } from "@gesso/graph-core";
import { nodeLabel, sameJson } from "@gesso/graph-core";
import { targetKey } from "../wiring.ts";
import type { Comparison, Version } from "./comparison.ts";
import type { TemplateChange } from "./template-diff.ts";

type Follow = (target: Target) => Target | undefined;

/** The changes to what is worked out afresh for each run: seed controls, wildcards and tokens. */
export function diffVariables(comparison: Comparison): TemplateChange[] {
  const { before, after } = comparison;
  const forward: Follow = (target) => comparison.forward(target);
  const [was, now] = [describeAll(before, forward), describeAll(after, (target) => target)];
  const changes = [...new Map([...was, ...now])].flatMap(([key, { target }]): TemplateChange[] => {
    const [from, to] = [was.get(key), now.get(key)];
    const earlier = comparison.back(target);
    // A node that came or went is a change of its own, and so is a parameter that took the input over or gave it up.
    if (!earlier || Boolean(before.ownerOf(earlier)) !== Boolean(after.ownerOf(target))) return [];
    if (sameJson(from?.meaning, to?.meaning)) return [];
    const place = `${nodeLabel(after.state.prompt ?? {}, target.node)} · ${target.input}`;
    const text =
      from?.kind === to?.kind ? `has other ${to?.details}` : `${from?.kind ?? "fixed"} → ${to?.kind ?? "fixed"}`;
    return [
      {
        part: "graph",
        name: null,
        field: "variables",
        type: from && to ? "changed" : to ? "added" : "removed",
        ...(from && { from: from.meaning }),
        ...(to && { to: to.meaning }),
        impact: after.feeds(target.node) === false ? "compatible" : "changes-results",
        summary: `${place} ${text}`,
      },
    ];
  });
  return [...changes, ...diffDraws(comparison)];
}

/** Each open variable in terms that renumbering leaves alone, by its target in the later prompt. */
function describeAll({ open }: Version, follow: Follow) {
  const sharing = new Map<string, string[]>();
  const placed = [...open.values()].flatMap((variable) => {
    const target = follow({ node: variable.node, input: variable.input });
    if (target && "key" in variable)
      sharing.set(variable.key, [...(sharing.get(variable.key) ?? []), targetKey(target)]);
    return target ? { variable, target } : [];
  });
  return new Map(
    placed.map(({ variable, target }) => {
      const drawnWith = "key" in variable ? (sharing.get(variable.key) ?? []).toSorted() : [];
      const meaning = { ...meaningOf(variable, follow), drawnWith };
      return [targetKey(target), { target, meaning, ...wordsFor(variable) }];
    }),
  );
}

function meaningOf(variable: Variable, follow: Follow): Record<string, Json> {
  if (variable.kind !== "tokens") {
    const { node: _node, input: _input, key: _key, ...rest } = variable;
    return rest;
  }
  const { node: _node, input: _input, references, ...rest } = variable;
  const quoted = references.map(({ token, target, value }): Json => {
    const followed = target && follow(target);
    return followed ? { token, at: targetKey(followed) } : { token, value };
  });
  return { ...rest, references: quoted };
}

function wordsFor(variable: Variable): { kind: string; details: string } {
  if (variable.kind === "wildcard") return { kind: "wildcards", details: "wildcards to draw from" };
  if (variable.kind === "tokens") return { kind: "tokens", details: "tokens to fill in" };
  return { kind: variable.kind === "seed" ? "randomize" : variable.control, details: "values to go through" };
}

/** A run's chances come from its first seed parameter and from each variable's key, which holds its node's id. */
function diffDraws(comparison: Comparison): TemplateChange[] {
  const { before, after } = comparison;
  const [from, to] = [before, after].map(({ state }) => state.template.params.find(({ type }) => type === "seed"));
  // With no seed to give, a caller could not have repeated a draw.
  if (!from && to?.default === undefined) return [];
  const isRedrawn = [...after.open.values()].some((variable) => {
    const earlier = comparison.back(variable);
    const was = earlier && before.open.get(targetKey(earlier));
    const isChance = "key" in variable && (!("control" in variable) || variable.control === "randomize");
    if (!isChance || !was || !("key" in was) || after.feeds(variable.node) === false) return false;
    return from?.name !== to?.name || was.key !== variable.key;
  });
  if (!isRedrawn) return [];
  const cause = from?.name === to?.name ? "their nodes were renumbered" : "another parameter is now the first seed";
  const summary = `The same seed draws other wildcards and random values, because ${cause}`;
  return [{ part: "graph", name: null, field: "draws", type: "changed", impact: "changes-results", summary }];
}
