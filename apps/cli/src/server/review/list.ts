import type { InboxItem, ReviewCard } from "@gesso/api";
import { formatTable, print, printJson, printNote, shorten } from "../../print.ts";
import { connect, type ServerOptions } from "../connect.ts";
import { readPages } from "../read-pages.ts";
import { describeRoute, describeState } from "./describe-review.ts";

const DUTIES: Record<InboxItem["reason"], string> = {
  review: "to review",
  changes: "to change",
  merge: "to merge",
  reply: "to answer",
};

/** `gesso review list` */
export async function listReviews(
  template: string | undefined,
  options: ServerOptions & { state: ReviewCard["state"] | "all"; limit: number },
): Promise<void> {
  const { api } = await connect(options);
  const state = options.state === "all" ? undefined : options.state;
  // An unknown template is an error, and not an empty list.
  if (template) await api.reviews.rules.query({ id: template });
  const found = await readPages(options.limit, (page) => api.reviews.list.query({ template, state, ...page }));
  if (options.json) return printJson(found);
  if (found.length === 0)
    return printNote(`No ${state ? `${state} ` : ""}reviews. Open one with \`gesso review open ID@BRANCH\`.`);
  print(formatTable(found.map((card) => toRow(card, describeState(card)))));
}

/** `gesso review inbox` */
export async function inbox(options: ServerOptions): Promise<void> {
  const items = await (await connect(options)).api.reviews.inbox.query();
  if (options.json) return printJson(items);
  if (items.length === 0) return printNote("Nothing waits for you.");
  print(formatTable(items.map((item) => toRow(item, DUTIES[item.reason]))));
}

function toRow(card: ReviewCard, status: string): string[] {
  return [
    `#${card.number}`,
    shorten(card.title, 50),
    describeRoute(card),
    card.author.name,
    card.impact?.replace("-", " ") ?? "",
    status,
  ];
}
