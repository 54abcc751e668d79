import type { Json } from "@gesso/graph-core";
import { sameJson } from "@gesso/graph-core";
import { diffWords } from "@gesso/graph-core/compare";
import { brief } from "../brief.ts";
import type { Impact, TemplateChange } from "./template-diff.ts";

/** What a change is to. */
export type Subject = Pick<TemplateChange, "part" | "name">;

/** A field's earlier and later value. Undefined is for none. */
export interface FieldChange {
  field: string;
  from: Json | undefined;
  to: Json | undefined;
  impact: Impact;
  /** In place of the two values. */
  text?: string;
}

const PARTS: Record<TemplateChange["part"], string> = {
  param: "Parameter",
  output: "Output",
  preset: "Preset",
  policy: "Policy",
  sample: "Sample",
  model: "Model",
  pack: "Pack",
  graph: "Graph",
  about: "Template",
};

/** A subject as people know it: `Parameter steps`. */
export function titleOf({ part, name }: Subject): string {
  if (name !== null) return `${PARTS[part]} ${name}`;
  return part === "policy" || part === "about" || part === "graph" ? PARTS[part] : `${PARTS[part]}s`;
}

/** The change of one field, or none if it is the same. */
export function fieldChange(subject: Subject, { field, from, to, impact, text }: FieldChange): TemplateChange[] {
  if (sameJson(from, to) && text === undefined) return [];
  const isProse = typeof from === "string" && typeof to === "string" && /\s/.test(from + to);
  return [
    {
      ...subject,
      field,
      type:
        from === undefined && to !== undefined
          ? "added"
          : to === undefined && from !== undefined
            ? "removed"
            : "changed",
      ...(from !== undefined && { from }),
      ...(to !== undefined && { to }),
      impact,
      summary: `${titleOf(subject)} · ${text ?? `${field} ${brief(from)} → ${brief(to)}`}`,
      ...(isProse && { words: diffWords(from, to) }),
    },
  ];
}

/** Something that only one of the templates has. `note` says why that matters. */
export function wholeChange(
  subject: Subject,
  { type, value, impact, note }: { type: "added" | "removed"; value: Json; impact: Impact; note?: string },
): TemplateChange {
  const summary = `${titleOf(subject)} ${type}${note ? `: ${note}` : ""}`;
  return { ...subject, field: null, type, [type === "added" ? "to" : "from"]: value, impact, summary };
}

/** What a list gained and lost, in a few words. */
export function describeLists(field: string, gained: Json[], lost: Json[]): string {
  const list = (items: Json[]) =>
    `${items.slice(0, 5).map(brief).join(", ")}${items.length > 5 ? ` and ${items.length - 5} more` : ""}`;
  const parts = [lost.length > 0 && `lost ${list(lost)}`, gained.length > 0 && `gained ${list(gained)}`];
  return `${field} ${parts.filter(Boolean).join(", and ") || "in another order or spelling"}`;
}
