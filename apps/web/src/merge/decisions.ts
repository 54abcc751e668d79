import { type Json, parseJson, sameJson, stringifyJson } from "@gesso/graph-core";
import type { Choice, Conflict } from "@gesso/graph-core/compare";
import { z } from "zod";

/** A choice, and what the two sides held when it was made. */
export interface Decision {
  choice: Choice;
  seen: Json;
}

/** By conflict id. */
export type Decisions = ReadonlyMap<string, Decision>;

/**
 * - `stale`: it was settled, but a side has changed since, so the choice must be made again
 * - `overruled`: it was settled, and the choice for a later conflict has undone that
 */
export type Standing = "open" | "stale" | "settled" | "overruled";

const json = z.custom<Json>((value) => value !== undefined);
const choiceSchema = z.union([z.enum(["ours", "theirs"]), z.object({ value: json })]);
const keptSchema = z.object({
  decisions: z.array(z.tuple([z.string(), z.object({ choice: choiceSchema, seen: json })])),
  message: z.string().optional(),
});

/** What has been decided and typed for one merge. */
export interface MergeWork {
  decisions: Decisions;
  message?: string;
}

/** The decisions, with these conflicts settled one way. */
export function decide(decisions: Decisions, conflicts: Conflict[], choice: Choice): Decisions {
  return new Map([
    ...decisions,
    ...conflicts.map((conflict) => [conflict.id, { choice, seen: stakes(conflict) }] as const),
  ]);
}

/** Whether a conflict still needs a person. */
export function standingOf(conflict: Conflict, decisions: Decisions): Standing {
  const decision = decisions.get(conflict.id);
  if (conflict.choice === undefined || !decision) return "open";
  if (!sameJson(decision.seen, stakes(conflict))) return "stale";
  return conflict.overruled ? "overruled" : "settled";
}

/** The decisions as a merge takes them. */
export function choicesOf(decisions: Decisions): Record<string, Choice> {
  return Object.fromEntries([...decisions].map(([id, { choice }]) => [id, choice]));
}

/** Work as a text to keep. Large integers stay exact. */
export function formatWork({ decisions, message }: MergeWork): string {
  return stringifyJson({ decisions: [...decisions], message });
}

/** The work that `formatWork` wrote, or none if the text is anything else. */
export function parseWork(text: string | undefined): MergeWork {
  try {
    const { decisions, message } = keptSchema.parse(parseJson(text ?? ""));
    return { decisions: new Map(decisions), message };
  } catch {
    return { decisions: new Map() };
  }
}

function stakes({ ours, theirs }: Conflict): Json {
  return [ours.value ?? ours.summary, theirs.value ?? theirs.summary];
}
