import { type Json, stringifyJson } from "@gesso/graph-core";
import type { Answers } from "../shell/api.ts";

type Blame = Answers["history"]["blame"];

/** One input or parameter field. */
export type BlameLine = Blame["lines"][number];

/** A node or a parameter, with its lines gathered under the revisions that set them. */
export interface BlameGroup extends Pick<BlameLine, "part" | "owner" | "title"> {
  settings: { entry: Blame["revisions"][string]; lines: BlameLine[] }[];
}

/** A value as a line of text. */
export function valueText(value: Json): string {
  return typeof value === "string" && value !== "" ? value : stringifyJson(value);
}

/** The lines that have every word of a search, by node and parameter. Nodes come first, and among them what was set last. */
export function groupBlame({ lines, revisions }: Blame, search: string): BlameGroup[] {
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  const groups = new Map<string, BlameGroup>();
  for (const line of lines) {
    const { part, owner, title, field, value, wiredTo, revision } = line;
    const entry = revisions[revision];
    if (!entry) continue;
    const text = [title, field, wiredTo ?? valueText(value), entry.author, entry.message].join(" ").toLowerCase();
    if (!words.every((word) => text.includes(word) || (word.length >= 7 && revision.startsWith(word)))) continue;
    const group = groups.get(`${part} ${owner}`) ?? { part, owner, title, settings: [] };
    groups.set(`${part} ${owner}`, group);
    const setting = group.settings.find((each) => each.entry === entry);
    if (setting) setting.lines.push(line);
    else group.settings.push({ entry, lines: [line] });
  }
  for (const { settings } of groups.values()) settings.sort((a, b) => b.entry.time.localeCompare(a.entry.time));
  const latest = (group: BlameGroup) => group.settings[0]?.entry.time ?? "";
  return [...groups.values()].sort((a, b) => a.part.localeCompare(b.part) || latest(b).localeCompare(latest(a)));
}
