import type { Anchor } from "@gesso/api";
import { CliError } from "../../cli-error.ts";
import { print, printJson } from "../../print.ts";
import type { Connection } from "../connect.ts";
import { findReview, type ReviewOptions, readSerial } from "./find-review.ts";

/** `gesso review comment` */
export async function comment(
  text: string,
  options: ReviewOptions & { message: string; on?: string; thread?: string },
) {
  const { api, review } = await findReview(text, options);
  const { number, seen } = review;
  const body = options.message;
  let thread: number;
  if (options.thread === undefined) {
    ({ thread } = await api.reviews.comment.mutate({ number, seen, anchor: readAnchor(options.on), body }));
  } else {
    thread = await findThread(api, number, options.thread);
    await api.reviews.reply.mutate({ thread, body });
  }
  if (options.json) printJson({ number, thread });
  else print(`Commented in thread ${thread} of review #${number}.`);
}

/** `gesso review resolve` */
export async function resolveThread(text: string, id: string, options: ReviewOptions & { undo?: boolean }) {
  const { api, review } = await findReview(text, options);
  const [thread, resolved] = [await findThread(api, review.number, id), !options.undo];
  await api.reviews.resolve.mutate({ thread, resolved });
  if (options.json) printJson({ number: review.number, thread, resolved });
  else print(`Thread ${thread} is ${resolved ? "resolved" : "open again"}.`);
}

function readAnchor(on: string | undefined): Anchor {
  if (on === undefined) return { type: "review" };
  const [node = "", ...input] = on.replace(/^#/, "").split(".");
  return { type: "node", side: "after", place: { subgraph: null, node }, input: input.join(".") || undefined };
}

/** Threads are numbered across reviews, so a slip would otherwise land in another one. */
async function findThread(api: Connection["api"], number: number, text: string): Promise<number> {
  const lister = `gesso review show ${number}`;
  const id = readSerial(text, "thread", lister);
  if ((await api.reviews.threads.query({ number })).some((thread) => thread.id === id)) return id;
  throw new CliError("not_found", `Review #${number} has no thread ${id}. \`${lister}\` lists them.`);
}
