import type { Json } from "@gesso/graph-core";
import { getOwn } from "@gesso/graph-core";
import type { Conflict, Three } from "@gesso/graph-core/compare";
import { mergeText } from "@gesso/graph-core/compare";
import type { z } from "zod";
import { brief } from "../brief.ts";
import type { Subject } from "../diff/describe-change.ts";
import { titleOf } from "../diff/describe-change.ts";
import type { Arbiter } from "./arbiter.ts";
import { fieldId } from "./field-id.ts";
import { mapThree, mergeOrder, prevailing } from "./three.ts";

/** Merges the fields of one part of a template, and raises a conflict for each that both sides changed. */
export class FieldMerger {
  private readonly subject: Subject;
  private readonly arbiter: Arbiter;

  constructor(subject: Subject, arbiter: Arbiter) {
    this.subject = subject;
    this.arbiter = arbiter;
  }

  /** A value, or a text line by line. `schema` says what the field can hold. */
  value<T extends Json | undefined>(field: string, three: Three<T>, schema: z.ZodType): T {
    const side = prevailing(three);
    if (side) return three[side];
    const { base, ours, theirs } = three;
    const isText = typeof base === "string" && typeof ours === "string" && typeof theirs === "string";
    const text = isText ? mergeText({ base, ours, theirs }) : undefined;
    if (text !== undefined && schema.safeParse(text).success) return text as T;
    const stances = mapThree(three, (value) => ({ summary: brief(value), ...(value !== undefined && { value }) }));
    return this.arbiter.chooseValue(this.conflict(field, stances), schema) as T;
  }

  /** Values by name, each on its own. */
  record<T extends Json>(three: Three<Record<string, T>>, schema: z.ZodType): Record<string, T> {
    const entries = mergeOrder(mapThree(three, Object.keys)).flatMap((name) => {
      const value = this.value(
        name,
        mapThree(three, (record) => getOwn(record, name)),
        schema,
      );
      return value === undefined ? [] : [[name, value] as const];
    });
    return Object.fromEntries(entries);
  }

  /** Something that only a side can settle. A null `field` is for the whole part. */
  whole<T extends Json | undefined>(
    field: string | null,
    three: Three<T>,
    describe: (value: T, which: keyof Three<T>) => string,
  ): T {
    const side = prevailing(three);
    if (side) return three[side];
    const stances = mapThree(three, (value, which) => ({ summary: describe(value, which) }));
    return three[this.arbiter.chooseSide(this.conflict(field, stances)) ?? "ours"];
  }

  private conflict(field: string | null, stances: Three<Conflict["base"]>): Conflict {
    const title = `${titleOf(this.subject)}${field === null ? "" : ` · ${field}`}`;
    const message = `${title}: both sides changed it. Ours: ${stances.ours.summary}. Theirs: ${stances.theirs.summary}.`;
    const id = fieldId({ ...this.subject, field });
    return { id, kind: "template", node: null, input: null, title, message, ...stances };
  }
}

/** The fields that have a value. Every field of `T` must be given, so that one that is not merged does not compile. */
export function present<T extends object>(fields: { [Field in keyof Required<T>]: T[Field] }): T {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as T;
}
