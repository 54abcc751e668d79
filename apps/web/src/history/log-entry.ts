import type { Answers } from "../shell/api.ts";

/** One row of a commit graph. */
export type LogRow = Answers["registry"]["log"]["items"][number];

/** The first line of a message, and the rest. */
export function splitMessage(message: string): { subject: string; body: string } {
  const [subject = "", ...rest] = message.split("\n");
  return { subject, body: rest.join("\n").trim() };
}

/** The branches whose history has each revision. Children come first in a log, so a part of one is enough. */
export function branchesHaving(rows: Pick<LogRow, "revision" | "parents" | "branches">[]): Map<string, string[]> {
  const having = new Map<string, string[]>();
  const add = (id: string, names: string[]) => having.set(id, [...new Set([...(having.get(id) ?? []), ...names])]);
  for (const { revision, parents, branches } of rows) {
    add(revision, branches);
    for (const parent of parents) add(parent, having.get(revision) ?? []);
  }
  return having;
}
