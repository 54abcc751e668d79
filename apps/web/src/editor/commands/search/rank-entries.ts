import fuzzysort from "fuzzysort";
import type { Entry } from "./entries.ts";
import { USUAL_NODES } from "./usual-nodes.ts";

/** What lifts an entry, whatever is typed. */
export interface Leanings {
  /** Ids, the latest first. */
  recent: string[];
  /** Ids that usually go with the wire in hand, the likeliest first. */
  neighbours?: string[];
  /** Entries that take that wire only because they take anything. */
  isVague?: (entry: Entry) => boolean;
}

const USUAL = [...USUAL_NODES.keys()];
/** Letters that are scattered more thinly than this are a chance match. */
const LEAST_FUZZY = 0.3;

const bare = (text: string) => text.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "");
const wordsOf = (text: string) =>
  `${text} ${text.replace(/([a-z])([A-Z])|([A-Z])([A-Z][a-z])/g, "$1$3 $2$4")}`.toLowerCase().split(/[^\p{L}\p{N}]+/u);

interface Indexed {
  names: string[];
  /** Words, by how much a match in them says. */
  tiers: [worth: number, words: string[]][];
}

const indexes = new WeakMap<Entry, Indexed>();

function indexOf(entry: Entry): Indexed {
  const known = indexes.get(entry);
  if (known) return known;
  const { kind, id, title, category, pack = "", description = "" } = entry;
  const names = kind === "class" ? [title, id] : [title];
  const tiers: Indexed["tiers"] = [
    [1, wordsOf(`${names.join(" ")} ${(kind === "class" && USUAL_NODES.get(id)) || ""}`)],
    [0.55, wordsOf(`${category} ${pack} ${kind === "class" ? "" : kind}`)],
    [0.3, wordsOf(description)],
  ];
  indexes.set(entry, { names, tiers });
  return { names, tiers };
}

/** How well an entry answers a query: 0 for not at all, and about 1 when every word starts a word of its name. */
function match(entry: Entry, query: string): number {
  const { names, tiers } = indexOf(entry);
  const typed = bare(query);
  if (typed && names.some((name) => bare(name) === typed)) return 1.6;
  const words = query
    .toLowerCase()
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean);
  const worths = words.map((word) => tiers.find(([, own]) => own.some((each) => each.startsWith(word)))?.[0] ?? 0);
  const byWords =
    worths.length === 0 || worths.includes(0) ? 0 : worths.reduce((sum, worth) => sum + worth) / worths.length;
  const fuzzy = Math.max(...names.map((name) => fuzzysort.single(query, name)?.score ?? 0));
  const lead = typed && names.some((name) => bare(name).startsWith(typed)) ? 1.08 : 0;
  const inside = typed.length > 2 && names.some((name) => bare(name).includes(typed)) ? 0.75 : 0;
  return (
    Math.max(lead, byWords, inside, fuzzy < LEAST_FUZZY ? 0 : fuzzy * 0.9) +
    (byWords > 0 || lead > 0 ? fuzzy * 0.05 : 0)
  );
}

function lift(entry: Entry, { recent, neighbours = [], isVague }: Leanings): number {
  const among = (ids: string[], most: number) =>
    ids.includes(entry.id) ? most * (1 - ids.indexOf(entry.id) / ids.length / 2) : 0;
  const drop =
    (entry.paid ? 0.1 : 0) + (/deprecated|legacy/i.test(entry.title) ? 0.15 : 0) + (isVague?.(entry) ? 0.2 : 0);
  return (
    among(neighbours, 0.6) + among(USUAL, 0.4) + among(recent, 0.04) + (entry.kind === "subgraph" ? 0.1 : 0) - drop
  );
}

/** The entries that answer a query, the likeliest first and what the backend lacks last. An empty query keeps them all. */
export function rankEntries(entries: Entry[], query: string, leanings: Leanings): Entry[] {
  const typed = query.trim();
  const scored = entries.flatMap((entry) => {
    const score = typed ? match(entry, typed) : 1;
    // Being usual must not lift a faint match over a good one.
    return score > 0 ? [{ entry, score: score + lift(entry, leanings) * Math.min(score, 1) ** 2 }] : [];
  });
  const tier = ({ entry }: { entry: Entry }) => (entry.isLacked ? 1 : 0);
  return scored
    .sort((a, b) => tier(a) - tier(b) || b.score - a.score || a.entry.title.localeCompare(b.entry.title))
    .map(({ entry }) => entry);
}
