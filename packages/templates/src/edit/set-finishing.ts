import { isJsonObject, type Json, type JsonObject, WorkflowError } from "@gesso/graph-core";
import type { z } from "zod";
import { outputSchema, type Template } from "../template.ts";

const finishingSchema = outputSchema.pick({ pipeline: true, gates: true, retries: true });

/** A place in an output's pipeline or gates, such as `["pipeline", "steps", 0, "width"]`. */
export type SettingPath = (string | number)[];

/** The template with one setting of an output changed or, with no value, removed. A refusal throws `WorkflowError`. */
export function setFinishing(
  template: Template,
  name: string,
  { path, value }: { path: SettingPath; value: Json | undefined },
): Template {
  const outputs = template.outputs.map((output) => {
    if (output.name !== name) return output;
    const { pipeline, gates, retries, ...rest } = output;
    const parsed = finishingSchema.safeParse(withSetting(defined({ pipeline, gates, retries }), path, value));
    if (!parsed.success) throw new WorkflowError("bad_template", describeIssue(parsed.error.issues[0]));
    // Nothing that is empty stays behind, so that taking a change back leaves the file as it was.
    const { steps, exports, ...others } = parsed.data.pipeline ?? {};
    const kept = defined({ ...others, steps: filled(steps), exports: filled(exports) });
    const checks = filled(parsed.data.gates);
    return {
      ...rest,
      ...(Object.keys(kept).length > 0 && { pipeline: kept }),
      ...(checks && { gates: checks }),
      ...(checks && parsed.data.retries ? { retries: parsed.data.retries } : {}),
    };
  });
  return { ...template, outputs };
}

/** What is at a place in an output. */
export function settingAt(holder: Json | undefined, path: SettingPath): Json | undefined {
  return path.reduce<Json | undefined>((value, key) => {
    if (Array.isArray(value)) return value[Number(key)];
    return isJsonObject(value) ? value[key] : undefined;
  }, holder);
}

/** A schema's complaint, as a sentence for a field. */
export function describeIssue(issue: z.core.$ZodIssue | undefined): string {
  if (issue?.code === "too_small" || issue?.code === "too_big") {
    const bound =
      issue.code === "too_big"
        ? `${issue.maximum} at most`
        : `${issue.inclusive ? "at least" : "more than"} ${issue.minimum}`;
    return `${issue.origin === "array" ? "List" : "Give"} ${bound}${issue.origin === "string" ? " characters" : ""}.`;
  }
  if (issue?.code === "invalid_type") return issue.expected === "int" ? "Give a whole number." : "Give it a value.";
  const message = issue?.message ?? "that cannot be taken";
  return `${message.charAt(0).toUpperCase()}${message.slice(1)}.`;
}

function withSetting(holder: Json | undefined, [key, ...rest]: SettingPath, value: Json | undefined): Json | undefined {
  if (key === undefined) return value;
  const inner = withSetting(settingAt(holder, [key]), rest, value);
  if (typeof key === "string") return defined({ ...(isJsonObject(holder) && holder), [key]: inner });
  return (Array.isArray(holder) ? holder : []).toSpliced(key, 1, ...(inner === undefined ? [] : [inner]));
}

function defined<T extends object>(fields: T): T & JsonObject {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as T & JsonObject;
}

function filled<T>(list: T[] | undefined): T[] | undefined {
  return list?.length ? list : undefined;
}
