import { getOwn, sameJson } from "@gesso/graph-core";
import type { Inputs, Value } from "../params/param.ts";
import { isRequired } from "../params/param.ts";
import type { Template } from "../template.ts";
import type { FieldChange } from "./describe-change.ts";
import { diffNamed } from "./diff-named.ts";
import type { Impact, TemplateChange } from "./template-diff.ts";

type Judge = (name: string, from: Value | undefined, to: Value | undefined) => Impact;

/** The changes to presets, value by value. */
export function diffPresets(before: Template, after: Template): TemplateChange[] {
  const judge: Judge = (name, from, to) => {
    const [was, now] = [before, after].map(({ params }) => params.find((param) => param.name === name));
    // The parameter's own removal is the change that counts.
    if (!now) return "compatible";
    if (to === undefined && isRequired(now)) return "breaking";
    if (from === undefined && was && isRequired(was)) return "compatible";
    return sameJson(from ?? (was ?? now).default, to ?? now.default) ? "compatible" : "changes-results";
  };
  return diffNamed(before.presets, after.presets, {
    part: "preset",
    added: () => ({ impact: "compatible" }),
    removed: "breaking",
    reordered: "cosmetic",
    fields: { values: (was, now) => diffValues(was.values, now.values, judge), style: () => "changes-results" },
  });
}

/** The changes to samples, which no call depends on. */
export function diffSamples(before: Template, after: Template): TemplateChange[] {
  return diffNamed(before.samples, after.samples, {
    part: "sample",
    added: () => ({ impact: "compatible" }),
    removed: "compatible",
    reordered: "cosmetic",
    fields: {
      preset: () => "compatible",
      inputs: (was, now) => diffValues(was.inputs, now.inputs, () => "compatible"),
    },
  });
}

function diffValues(before: Inputs, after: Inputs, judge: Judge): FieldChange[] {
  return [...new Set([...Object.keys(before), ...Object.keys(after)])].map((field) => {
    const [from, to] = [getOwn(before, field), getOwn(after, field)];
    return { field, from, to, impact: judge(field, from, to) };
  });
}
