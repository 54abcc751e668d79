import { setTimeout as sleep } from "node:timers/promises";
import type { Breakage, Check, OutputPair, ReviewView, SampleView, Stance, Standing, ThreadView } from "@gesso/api";
import { printDiff } from "../../files/print-diff.ts";
import { formatTable, oneLine, print, printJson } from "../../print.ts";
import type { ServerOptions } from "../connect.ts";
import { subjectOf } from "../subject-of.ts";
import { describeRoute, describeState } from "./describe-review.ts";
import { findReview } from "./find-review.ts";

const POLL_MS = 500;

const MARKS: Record<Check["status"], string> = { passed: "✓", failed: "✗", pending: "…", unknown: "?" };

const DISCOUNTS: Record<NonNullable<Stance["discounted"]>, string> = {
  stale: "stale: it has changed since",
  author: "not counted: they wrote it",
  role: "not counted: no longer a reviewer",
};

/** `gesso review show` */
export async function showReview(text: string, options: ServerOptions & { wait?: boolean }): Promise<void> {
  const { api, url, review: first } = await findReview(text, options);
  const { number } = first;
  while (options.wait && (await api.reviews.evidence.query({ number })).pending) await sleep(POLL_MS);
  const [review, standing, evidence, threads] = await Promise.all([
    api.reviews.get.query({ number }),
    api.reviews.standing.query({ number }),
    api.reviews.evidence.query({ number }),
    api.reviews.threads.query({ number }),
  ]);
  const { template, seen } = review;
  const { before, after } = seen;
  const diff = before && (await api.history.compare.query({ id: template.id, before, after })).diff;
  if (options.json) return printJson({ ...review, standing, evidence, threads, diff });

  print(`#${number} ${oneLine(review.title)}`);
  print(oneLine(`${describeRoute(review)} · by ${review.author.name} · ${describeState(review)}`));
  print(`${url}/reviews/${number}`);
  printSection("Description", review.description && quote(review.description));
  printSection("Commits", listCommits(review));
  printSection("Take care", review.cautions.map(({ title, message }) => oneLine(`${title}. ${message}`)).join("\n"));
  print("");
  if (diff)
    printDiff(diff, { format: "text", before: review.beforeVersion ?? before.slice(0, 7), after: after.slice(0, 7) });
  else print("Nothing is approved yet, so all of it is new.");
  printSection("Samples", formatTable(evidence.samples.flatMap(describeSample)));
  printSection("Checks", standing.checks.map(describeCheck).join("\n"));
  printSection("Breaking for apps", standing.breakage && describeBreakage(standing.breakage));
  printSection("Reviewers", formatTable(review.stances.map(describeStance)));
  printSection("Comments", threads.map(describeThread).join("\n"));
  if (review.state === "open") printSection("To merge", describeNext(review, standing));
}

function printSection(heading: string, body: string | null): void {
  if (body) print(`\n${heading}\n${body.replace(/^/gm, "  ")}`);
}

/** Marks each line as someone's words, so that none can pass for Gesso's. */
function quote(text: string): string {
  return text.replace(/\r\n?|[\u2028\u2029]/g, "\n").replace(/^/gm, "│ ");
}

function listCommits({ commits, ridingAlong, target }: ReviewView): string {
  const note = `(on ${target} already, but not approved)`;
  return formatTable(
    commits.map((it) => [
      it.revision.slice(0, 7),
      it.author,
      subjectOf(it.message),
      ridingAlong.includes(it.revision) ? note : "",
    ]),
  );
}

function describeSample({ name, held, before, after, outputs }: SampleView): string[][] {
  if (held) return [[name, "", "calls paid nodes; start it with `gesso review samples --paid`", ""]];
  if (after.run?.status !== "succeeded")
    return [[name, "", after.note ?? after.run?.error?.message ?? after.run?.status ?? "", ""]];
  const took = (ms: number) => (ms < 1000 ? `${Math.round(ms)} ms` : `${(ms / 1000).toFixed(1)} s`);
  const time = before.ms !== null && after.ms !== null ? `${took(before.ms)} → ${took(after.ms)}` : "";
  const note = after.run.placeholder ? "placeholder, which is no evidence" : time;
  const hasBefore = before.run?.status === "succeeded";
  return outputs.map((pair, row) => [
    row === 0 ? name : "",
    pair.index > 0 ? `${pair.name} ${pair.index + 1}` : pair.name,
    hasBefore ? comparePair(pair) : "nothing to compare with",
    row === 0 ? note : "",
  ]);
}

function comparePair({ before, after, likeness }: OutputPair): string {
  if (!before || !after) return after ? "new" : "gone";
  if (likeness?.identical || before.sha256 === after.sha256) return "identical";
  if (!likeness) return "different";
  // Pictures that differ never read as 100%.
  const score = `${Math.min(Math.round(likeness.similarity * 1000) / 10, 99.9)}% similar`;
  return likeness.sameSize ? score : `${score}, ${before.width}×${before.height} → ${after.width}×${after.height}`;
}

function describeCheck({ status, summary, required, details }: Check): string {
  const lines = details.map(({ backend, message }) => `    ${oneLine(backend ? `${backend}: ${message}` : message)}`);
  return [`${MARKS[status]} ${oneLine(summary)}${required ? " (required)" : ""}`, ...lines].join("\n");
}

function describeBreakage({ changes, tokens, days, acknowledgedBy }: Breakage): string {
  return [
    ...changes.map(({ summary }) => summary),
    ...tokens.map(
      ({ name, uses }) => `"${name}" ${uses.length > 0 ? `ran it with ${uses.join(", ")}` : "fetched it"}.`,
    ),
    tokens.length === 0 ? `No token used that in the last ${days} days.` : "",
    acknowledgedBy ? `${acknowledgedBy} acknowledged it.` : "",
  ]
    .filter(Boolean)
    .map(oneLine)
    .join("\n");
}

function describeStance({ name, verdict, discounted }: Stance): string[] {
  const said = verdict === null ? "was asked" : verdict === "approve" ? "approved" : "requested changes";
  return [name, discounted ? `${said} (${DISCOUNTS[discounted]})` : said];
}

function describeThread({ id, label, outdated, resolvedBy, comments }: ThreadView): string {
  const heading = [`Thread ${id}`, label, outdated && "outdated", resolvedBy && `resolved by ${resolvedBy}`];
  const said = resolvedBy ? [] : comments.map(({ author, body }) => quote(`${oneLine(author.name)}: ${body}`));
  return [oneLine(heading.filter(Boolean).join(" · ")), ...said].join("\n");
}

function describeNext({ number, seen }: ReviewView, { blockers, approvalCompletes }: Standing): string {
  const needsAcknowledgement = blockers.some(({ code }) => code === "breaking");
  const flags = `${approvalCompletes ? " --approve" : ""}${needsAcknowledgement ? " --acknowledge" : ""}`;
  const isWithinReach = approvalCompletes || blockers.every(({ code }) => code === "breaking");
  const command = `gesso review merge ${number}${flags} --revision ${seen.after.slice(0, 7)}`;
  return [...blockers.map(({ message }) => message), ...(isWithinReach ? [command] : [])].join("\n");
}
