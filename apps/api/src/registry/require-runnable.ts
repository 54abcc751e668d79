import type { Prompt } from "@gesso/graph-core";
import { GessoError } from "../errors.ts";
import type { StoredRevision } from "./revision-store.ts";

/** The prompt of a revision that can give a result. */
export function requireRunnable({ id, template, prompt }: StoredRevision, verb: "approved" | "run"): Prompt {
  const refusal = `${template.id}@${id.slice(0, 7)} cannot be ${verb}`;
  if (!prompt) {
    throw new GessoError(
      "invalid_template",
      `${refusal}: it has unresolved nodes. Connect a backend that has their packs, then push the file again.`,
    );
  }
  if (template.outputs.length === 0) {
    throw new GessoError(
      "invalid_template",
      `${refusal}: it has no output. Add a node such as Save Image, then push the file again.`,
    );
  }
  return prompt;
}
