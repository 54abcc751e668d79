import type { Conflict } from "@gesso/graph-core/compare";
import type { Subject } from "../diff/describe-change.ts";

/** A field of one part of a template. A null `field` is the whole part. */
export interface Field extends Subject {
  field: string | null;
}

/** The id of the conflict over a field. */
export function fieldId({ part, name, field }: Field): string {
  return JSON.stringify(["template", part, name, field]);
}

/** The field that a conflict is over, if it is over one. */
export function fieldIn({ id }: Conflict): Field | undefined {
  if (!id.startsWith('["template",')) return undefined;
  const [, part, name, field] = JSON.parse(id) as [string, Field["part"], Field["name"], Field["field"]];
  return { part, name, field };
}
