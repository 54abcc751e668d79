import { WorkflowError } from "@gesso/graph-core";
import { type Policy, policySchema, type Template } from "@gesso/templates";
import { describeIssue } from "@gesso/templates/edit";

/** The template with some of its policy's rules changed. An empty one is left out. A refusal throws `WorkflowError`. */
export function writePolicy(template: Template, change: Policy): Template {
  const isEmpty = (rule: unknown) =>
    rule === undefined || (rule !== null && typeof rule === "object" && Object.keys(rule).length === 0);
  const rules = Object.entries({ ...template.policy, ...change }).filter(([, rule]) => !isEmpty(rule));
  const parsed = policySchema.safeParse(Object.fromEntries(rules));
  if (!parsed.success) throw new WorkflowError("bad_template", describeIssue(parsed.error.issues[0]));
  return { ...template, policy: parsed.data };
}

/** The lines of a text that hold something. */
export function readLines(text: string): string[] {
  return text
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean);
}

/** Reads lines of `NAME = VALUE`. The name may be in its brackets. */
export function readPairs<Value>(text: string, example: string, read: (value: string) => Value | undefined) {
  const pairs = new Map<string, Value>();
  for (const line of readLines(text)) {
    const [, name, written = ""] = /^\[?([^\s=\]]+)\]?\s*=\s*(.*)$/.exec(line) ?? [];
    const value = read(written);
    if (name === undefined || value === undefined)
      throw new WorkflowError("bad_template", `Write each line as ${example}.`);
    if (pairs.has(name)) throw new WorkflowError("bad_template", `${name} is there twice. Keep one.`);
    pairs.set(name, value);
  }
  return Object.fromEntries(pairs);
}

/** Reads `WIDTHxHEIGHT`. */
export function readWidthByHeight(text: string): { width: number; height: number } | undefined {
  const [, width, height] = /^(\d+)\s*[x×]\s*(\d+)$/i.exec(text) ?? [];
  return width && height ? { width: Number(width), height: Number(height) } : undefined;
}

/** Reads a length limit: a number, `none`, or nothing for the usual one. */
export function readLimit(text: string): number | null | undefined {
  if (text.trim() === "") return undefined;
  if (/^\s*\d+\s*$/.test(text)) return Number(text);
  if (/^\s*none\s*$/i.test(text)) return null;
  throw new WorkflowError("bad_template", 'Give a whole number, or "none".');
}
