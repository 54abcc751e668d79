import { createHash } from "node:crypto";
import { getOwn, isLink, type Json, stringifyJson } from "@gesso/graph-core";
import { digestOf, type FileStore } from "../file-store.ts";
import type { Job } from "./job.ts";

/** For each node that a job's outputs depend on, a hash of its class, values, input files and everything upstream. */
export function signNodes({ prompt, outputs }: Job, files: FileStore): Map<string, string> {
  const signatures = new Map<string, string>();
  const sign = (value: Json) => {
    if (isLink(value)) return { from: signatures.get(value[0]) ?? null, slot: value[1] };
    const file = typeof value === "string" ? files.named(value) : undefined;
    return { value, file: file ? digestOf(file) : null };
  };
  const stack = [...outputs];
  const opened = new Set<string>();
  for (let id = stack.pop(); id !== undefined; id = stack.pop()) {
    const node = getOwn(prompt, id);
    if (!node || signatures.has(id)) continue;
    const inputs = Object.entries(node.inputs).sort(([a], [b]) => (a < b ? -1 : 1));
    if (opened.has(id)) {
      const facts = [node.class_type, inputs.map(([name, value]) => [name, sign(value)])];
      signatures.set(id, createHash("sha256").update(stringifyJson(facts)).digest("hex"));
    } else {
      opened.add(id);
      stack.push(id, ...inputs.flatMap(([, value]) => (isLink(value) ? [value[0]] : [])));
    }
  }
  return signatures;
}
