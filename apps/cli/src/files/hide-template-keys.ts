import type { Catalog, Json } from "@gesso/graph-core";
import { findSecrets, removeSecrets, sameJson } from "@gesso/graph-core";
import type { Conflict } from "@gesso/graph-core/compare";
import type { TemplateChange } from "@gesso/templates";
import { loadLimits } from "./load-limits.ts";
import type { Version } from "./open-version.ts";

const NOT_SHOWN = "holds what looks like an API key, and is not shown";

/** The API keys in some files. */
export function keysIn(versions: Version[], catalog: Catalog): string[] {
  return versions.flatMap(({ document }) => findSecrets({ document }, catalog, loadLimits()).values);
}

/** A change without its values, if one of them has a key. A summary may have cut the key short, so it goes too. */
export function changeWithoutKeys(change: TemplateChange, keys: string[]): TemplateChange {
  const { from = null, to = null, words: _, ...rest } = change;
  if (!holdsKey([from, to], keys)) return change;
  return {
    ...rest,
    summary: `${change.summary.split(/ · |: /)[0]}${change.field ? ` · ${change.field}` : ""} ${NOT_SHOWN}`,
  };
}

/** The same for a conflict. */
export function conflictWithoutKeys(conflict: Conflict, keys: string[]): Conflict {
  const { base, ours, theirs, title, message } = conflict;
  const starts = keys.map((key) => key.slice(0, 12));
  const texts = [message, base.summary, ours.summary, theirs.summary];
  const isQuoted = texts.some((text) => starts.some((start) => text.includes(start)));
  if (!isQuoted && !holdsKey([base.value ?? null, ours.value ?? null, theirs.value ?? null], keys)) return conflict;
  const hidden = { summary: "not shown" };
  return { ...conflict, message: `${title} ${NOT_SHOWN}.`, base: hidden, ours: hidden, theirs: hidden };
}

function holdsKey(values: Json, keys: string[]): boolean {
  return !sameJson(removeSecrets(values, keys), values);
}
