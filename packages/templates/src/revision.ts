import type { Prompt, Variable } from "@gesso/graph-core";
import { stringifyJson } from "@gesso/graph-core";
import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import type { Template } from "./template.ts";

/** An immutable state of a template. */
export interface Revision {
  parents: string[];
  template: Template;
  /** Frozen at commit. Null if the graph held unresolved nodes: such a revision cannot be approved or run. */
  prompt: Prompt | null;
  /** The inputs of the prompt that are resolved anew for each run. */
  variables: Variable[];
  author: string;
  /** ISO 8601, in UTC. */
  time: string;
  message: string;
}

/** A revision's one spelling, and its name: the SHA-256 of that text. */
export function encodeRevision(revision: Revision): { id: string; text: string } {
  const { parents, template, prompt, variables, author, time, message } = revision;
  const text = stringifyJson({ parents, template, prompt, variables, author, time, message }, { sortKeys: true });
  return { id: bytesToHex(sha256(utf8ToBytes(text))), text };
}
