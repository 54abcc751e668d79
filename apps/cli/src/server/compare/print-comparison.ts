import type { ComparedOutput, NodeTimes, RunComparison, RunView } from "@gesso/api";
import { formatTable, oneLine, paint, print, shorten } from "../../print.ts";

const COLORS = { identical: "green", similar: "yellow", different: "red" } as const;

/** A comparison for people: the verdict first, then each thing that differs. */
export function printComparison(comparison: RunComparison, { withTimes }: { withTimes: boolean }): void {
  const { before, after, verdict, score, outputs, inputs, graph, environment, nodes } = comparison;
  const scored = verdict !== "identical" && score !== null ? ` (similarity ${formatScore(score)})` : "";
  const word = verdict && paint(COLORS[verdict], verdict, process.stdout);
  print(word ? `${before.id} and ${after.id}: ${word}${scored}` : [before, after].flatMap(whyNoResult).join("\n"));
  if (verdict && (outputs.length > 1 || verdict !== "identical")) section("Outputs", outputs.map(describeOutput));
  const value = (text: string | null) =>
    text === null ? "(none)" : /^-?[\d.]+$/.test(text) ? text : JSON.stringify(shorten(text, 60));
  section(
    "Inputs",
    inputs.map(({ name, from, to }) => `${name}: ${value(from)} → ${value(to)}`),
  );
  section(
    "Graph",
    graph.map(({ summary }) => summary),
  );
  const moved = before.backend === after.backend ? [] : [`Backend: ${before.backend} → ${after.backend}`];
  const drift = [...moved, ...(environment ?? []).map(({ summary }) => summary)];
  if (environment && drift.length === 0) print("\nThe environment is the same, as far as the backend tells.");
  else section("Environment", drift);
  if (withTimes && nodes.length > 0) print(`\nNode times\n${formatTable(nodes.map(timesRow)).replace(/^/gm, "  ")}`);
}

function section(title: string, lines: string[]): void {
  if (lines.length > 0) print(["", title, ...lines.map((line) => `  ${oneLine(line)}`)].join("\n"));
}

function whyNoResult({ id, status, freed, error }: RunView): string[] {
  if (status === "succeeded" || status === "rejected") return freed ? [`The files of ${id} have been freed.`] : [];
  return [`${id} has no result: it is ${status}. ${error?.message ?? ""}`.trim()];
}

function describeOutput({ before, after, verdict, likeness }: ComparedOutput): string {
  if (!before || !after) return `${(before ?? after)?.filename}: only in the ${before ? "first" : "second"} run`;
  if (verdict === "identical") return `${after.filename}: identical`;
  if (!likeness) return `${after.filename}: the bytes differ, and only pictures are scored`;
  const sizes = likeness.sameSize ? "" : `, ${before.width}×${before.height} → ${after.width}×${after.height}`;
  const changed = `${(likeness.changed * 100).toFixed(1)}% of pixels changed`;
  return `${after.filename}: ${verdict}, similarity ${formatScore(likeness.similarity)}, ${changed}${sizes}`;
}

/** Rounded down, so that pictures that differ never score 1. */
function formatScore(score: number): string {
  return Math.min(0.999, Math.floor(score * 1000) / 1000).toFixed(3);
}

function timesRow({ node, title, before, after }: NodeTimes): string[] {
  const time = (ms: NodeTimes["before"]) => (typeof ms === "number" ? `${ms} ms` : (ms ?? "-"));
  return [`${title} (#${node})`, time(before), "→", time(after)];
}
