import type { Finding } from "./finding.ts";
import type { Change } from "./fix/fix.ts";
import type { Json } from "./json/json.ts";
import { stringifyJson } from "./json/stringify-json.ts";
import { hideKeys } from "./secrets/hide-keys.ts";

/** What is wrong, before it is given a place. */
export interface Problem extends Pick<Finding, "severity" | "code" | "message" | "suggestion" | "pack"> {
  change?: Change;
}

/** Where a problem is: a node by flat id, with the title that the artist sees, and perhaps one of its inputs. */
export interface Place {
  node: string;
  title: string;
  input?: string;
}

/** A problem that stops a workflow from running. */
export function error(code: string, message: string): Problem {
  return { severity: "error", code, message };
}

/** A likely mistake that ComfyUI lets through. */
export function warning(code: string, message: string): Problem {
  return { severity: "warning", code, message };
}

/** The problem with the closest valid value, if there is one, in its message and as data. */
export function offering(problem: Problem, value: Json | undefined, lead = "Closest"): Problem {
  if (value === undefined) return problem;
  return { ...problem, message: `${problem.message} ${lead}: ${quote(value)}.`, suggestion: { value } };
}

/** A problem at its place, with a message that stands alone. */
export function findingAt({ node, title, input }: Place, problem: Problem): Finding {
  const { severity, code, message, suggestion, change, pack } = problem;
  const where = `${title} (#${node})${input === undefined ? "" : ` · ${input}`}`;
  const finding: Finding = { severity, code, node, input: input ?? null, message: `${where}: ${message}` };
  if (suggestion) finding.suggestion = suggestion;
  if (change) finding.fix = { ...change, node };
  if (pack) finding.pack = pack;
  return finding;
}

/** A value short enough for a message, and with no key in it. `field` is the name that it was found under. */
export function quote(value: Json, field?: string): string {
  const text = typeof value === "string" ? stringifyJson(hideKeys(value, field)) : hideKeys(stringifyJson(value));
  return text.length > 120 ? `${text.slice(0, 119)}…` : text;
}
