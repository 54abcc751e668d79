import { isJsonObject, type Json, sameJson } from "../json/json.ts";
import { mapValues } from "../json/records.ts";
import type { Conflict } from "../merge/merge.ts";
import { hideKeys } from "../secrets/hide-keys.ts";
import type { Change, Edit, WorkflowDiff } from "./diff.ts";
import { wordsOf } from "./find-changes.ts";

/** A diff that is fit to print or post, with `…` for each API key. It can no longer be applied. */
export function withoutSecrets<Diff extends WorkflowDiff>(diff: Diff): Diff {
  return { ...diff, changes: diff.changes.map(hideIn), edits: diff.edits.map(hideIn), layout: diff.layout.map(hideIn) };
}

/** The same for conflicts. */
export function conflictsWithoutSecrets(conflicts: Conflict[]): Conflict[] {
  return conflicts.map((conflict) => {
    const hidden = { ...conflict, title: hideKeys(conflict.title), message: hideKeys(conflict.message) };
    for (const side of ["base", "ours", "theirs"] as const) {
      const { value, summary } = conflict[side];
      hidden[side] = { ...conflict[side], summary: hideKeys(summary) };
      if (value !== undefined) hidden[side].value = hide(value, conflict.input ?? undefined);
    }
    return hidden;
  });
}

function hideIn<Entry extends Change | Edit>(entry: Entry): Entry {
  const hidden = { ...entry, title: hideKeys(entry.title), summary: hideKeys(entry.summary) };
  if (entry.from !== undefined) hidden.from = hide(entry.from, entry.input ?? undefined);
  if (entry.to !== undefined) hidden.to = hide(entry.to, entry.input ?? undefined);
  const isIntact = sameJson(hidden.from, entry.from) && sameJson(hidden.to, entry.to);
  return entry.words && !isIntact ? { ...hidden, words: wordsOf(hidden.from, hidden.to) } : hidden;
}

function hide(value: Json, field: string | undefined): Json {
  if (typeof value === "string") return hideKeys(value, field);
  if (Array.isArray(value)) return value.map((item) => hide(item, field));
  // An Input keeps its value under `value`, and is known by the name above that.
  return isJsonObject(value) ? mapValues(value, (item, key) => hide(item, key === "value" ? field : key)) : value;
}
