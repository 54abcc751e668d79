import type { VerdictKind } from "@gesso/api";
import { print, printFinding, printJson, printNote } from "../../print.ts";
import { findReview, type ReviewOptions } from "./find-review.ts";

/** `gesso review approve` and `request-changes` */
export async function judge(text: string, verdict: VerdictKind, options: ReviewOptions & { message?: string }) {
  const { api, review } = await findReview(text, options);
  const { number, seen } = review;
  await api.reviews.judge.mutate({ number, seen, verdict, body: options.message });
  const { blockers } = await api.reviews.standing.query({ number });
  if (options.json) return printJson({ number, verdict, revision: seen.after, blockers });
  const said = verdict === "approve" ? "approved" : "requested changes to";
  print(`You ${said} ${seen.after.slice(0, 7)} in review #${number}.`);
  if (verdict !== "approve") return;
  const next = `Apps get nothing new until it is merged: \`gesso review merge ${number}\`.`;
  printNote(blockers.length > 0 ? blockers.map(({ message }) => message).join("\n") : next);
}

/** `gesso review merge` */
export async function merge(
  text: string,
  options: ReviewOptions & { approve?: boolean; acknowledge?: boolean; deleteBranch?: boolean },
): Promise<void> {
  const { api, review } = await findReview(text, options);
  const { number, seen, template, target } = review;
  const { approve, acknowledge, deleteBranch } = options;
  const result = await api.reviews.merge.mutate({ number, seen, approve, acknowledge, deleteBranch });
  if (options.json) return printJson({ number, ...result });
  const failed = (await api.reviews.standing.query({ number })).checks.filter(({ status }) => status === "failed");
  const doubts = [...review.cautions.map(({ title }) => `${title}.`), ...failed.map(({ summary }) => summary)];
  for (const message of doubts) printFinding({ severity: "warning", message });
  if (target) print(`Merged review #${number} into ${template.id}@${target}.`);
  if (result.version) print(`Approved ${template.id}@${result.revision.slice(0, 7)} as ${result.version}.`);
}

/** `gesso review samples` */
export async function runSamples(text: string, options: ReviewOptions & { paid?: boolean; fresh?: boolean }) {
  const { api, review } = await findReview(text, options);
  const { number, seen } = review;
  await api.reviews.runSamples.mutate({ number, seen, paid: options.paid, fresh: options.fresh });
  if (options.json) printJson(await api.reviews.evidence.query({ number }));
  else print(`See the results with \`gesso review show ${number} --wait\`.`);
}

/** `gesso review close` and `reopen` */
export async function setState(text: string, action: "close" | "reopen", options: ReviewOptions): Promise<void> {
  const { api, review } = await findReview(text, options);
  const { number } = review;
  await api.reviews[action].mutate({ number });
  const { state } = await api.reviews.get.query({ number });
  if (options.json) printJson({ number, state });
  else print(`Review #${number} is ${state}.`);
}
