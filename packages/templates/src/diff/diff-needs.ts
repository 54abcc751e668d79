import type { Catalog, Dependencies, Limits } from "@gesso/graph-core";
import { templateDependencies } from "../template-dependencies.ts";
import { fieldChange, wholeChange } from "./describe-change.ts";
import type { Impact, TemplateChange, TemplateState } from "./template-diff.ts";

interface Need {
  part: "model" | "pack";
  name: string;
  note?: string;
  /** What the file says of it, by field. */
  facts: Record<string, string | undefined>;
}

/** The models and packs that a backend needs for one template and not for the other. */
export function diffNeeds(
  states: [TemplateState, TemplateState],
  { catalog, limits, altersResults }: { catalog: Catalog; limits?: Limits; altersResults: boolean },
): TemplateChange[] {
  const [before = new Map<string, Need>(), after = new Map<string, Need>()] = states.map((state) =>
    listNeeds(templateDependencies(state, catalog, limits)),
  );
  return [...new Map([...before, ...after])].flatMap(([key, { part, name, note }]) => {
    const [was, now] = [before.get(key), after.get(key)];
    if (was && now)
      return Object.keys(now.facts).flatMap((field) =>
        fieldChange({ part, name }, { field, from: was.facts[field], to: now.facts[field], impact: "cosmetic" }),
      );
    const impact: Impact = part === "model" && altersResults ? "changes-results" : "compatible";
    return wholeChange({ part, name }, { type: now ? "added" : "removed", value: name, impact, note });
  });
}

function listNeeds({ models, embeddings, packs, unknownNodes, paidNodes }: Dependencies): Map<string, Need> {
  const needs = new Map<string, Need>();
  const add = (need: Need) => needs.set(JSON.stringify([need.part, need.name, need.note]), need);
  for (const { needed, name, url, hash } of [...models, ...embeddings])
    if (needed) add({ part: "model", name, facts: { url, hash } });
  for (const { needed, name, versions } of packs)
    if (needed) add({ part: "pack", name, facts: { version: versions.join(", ") || undefined } });
  for (const { needed, name } of unknownNodes)
    if (needed) add({ part: "pack", name, note: "a node whose pack is unknown", facts: {} });
  for (const { needed, name } of paidNodes)
    if (needed) add({ part: "pack", name, note: "a partner node, which costs money to run", facts: {} });
  return needs;
}
