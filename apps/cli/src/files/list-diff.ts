import type { Change, Edit, Span, WorkflowDiff } from "@gesso/graph-core/compare";
import type { Impact, TemplateChange, TemplateDiff } from "@gesso/templates";

/** One line of a diff, for people. */
export interface Row {
  sign: "+" | "-" | "~";
  text: string;
  /** The word diff that goes below it. */
  words?: Span[];
  impact?: Impact;
  /** The outputs that it reaches, where the heading does not say. */
  note?: string;
}

/** A diff in the order in which people read it. */
export interface Listing {
  verdict: string;
  sections: { heading: string; rows: Row[] }[];
  layout: Row[];
}

/** Each class, as it is shown. */
export const IMPACT_NAMES: Record<Impact, string> = {
  breaking: "breaking",
  "changes-results": "changes results",
  compatible: "compatible",
  cosmetic: "cosmetic",
};

const MEANINGS: Record<Impact, string> = {
  breaking: "Breaking: a call that worked may be refused, or lack an output.",
  "changes-results": "Changes results: every call still works, but may give something else.",
  compatible: "Compatible: every call gives what it gave.",
  cosmetic: "Cosmetic: apps cannot tell.",
};

/** How much unchanged text is shown on each side of a changed word. */
const CONTEXT = 48;

/** Lays a diff out for a terminal or a pull request. */
export function listDiff(diff: WorkflowDiff | TemplateDiff): Listing {
  const { changes, edits, layout, renumbered } = diff;
  const reaches = new Set(changes.map(reachOf));
  const [shared] = reaches.size === 1 ? reaches : [];
  const sections = [
    { heading: "For apps", rows: "template" in diff ? diff.template.map(templateRow) : [] },
    {
      heading: shared ? `What runs (${shared})` : "What runs",
      rows: changes.map((change) => ({ ...rowOf(change), ...(!shared && { note: reachOf(change) }) })),
    },
    { heading: "On the canvas", rows: edits.filter(({ apart }) => apart).map(rowOf) },
  ];
  const moved = Object.keys(renumbered).length;
  const verdict = [
    "impact" in diff && diff.impact && MEANINGS[diff.impact],
    changes.length > 0 ? `${counted(changes.length, "change")} in what runs.` : "No change in the graph that runs.",
    moved > 0 && `${counted(moved, "node")} renumbered.`,
  ];
  return {
    verdict: verdict.filter(Boolean).join(" "),
    sections: sections.filter(({ rows }) => rows.length > 0),
    layout: layout.map(rowOf),
  };
}

/** `1 change`, `2 changes`. */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

function rowOf({ type, summary, input, words }: Change | Edit): Row {
  const sign = type === "added" ? "+" : type === "removed" ? "-" : "~";
  return { sign, ...withWords(summary, input, words) };
}

function templateRow({ type, summary, field, words, impact }: TemplateChange): Row {
  const sign = field !== null ? "~" : type === "added" ? "+" : "-";
  return { sign, impact, ...withWords(summary, field, words) };
}

/** A single word reads best as `old → new`. Prose gets a word diff in place of its two values. */
function withWords(summary: string, field: string | null | undefined, words: Span[] | undefined) {
  const isProse = words?.some(({ text }) => /\s/.test(text)) || summary.includes("…");
  const end = field ? summary.indexOf(` · ${field} `) : -1;
  if (!words || !isProse) return { text: summary };
  return { text: end < 0 ? summary : `${summary.slice(0, end)} · ${field}`, words: words.map(trimmed) };
}

function trimmed(span: Span, at: number, { length }: Span[]): Span {
  if (span.type !== "same" || span.text.length <= 3 * CONTEXT) return span;
  const letters = [...span.text];
  const head =
    at === 0
      ? ""
      : letters
          .slice(0, CONTEXT)
          .join("")
          .replace(/(?<=\s)\S*$/, "");
  const tail =
    at === length - 1
      ? ""
      : letters
          .slice(-CONTEXT)
          .join("")
          .replace(/^\S*(?=\s)/, "");
  return { ...span, text: `${head}…${tail}` };
}

function reachOf({ outputs, reachesMore }: Change): string {
  const names = outputs.slice(0, 2).map(({ node, title }) => `${title} #${node}`);
  if (names.length === 0) return "reaches no output";
  return `reaches ${names.join(", ")}${outputs.length > 2 || reachesMore ? " and more" : ""}`;
}
