import type { ReviewView } from "@gesso/api";
import { CliError } from "../../cli-error.ts";
import { type Connection, connect, type ServerOptions } from "../connect.ts";

/** The options of a command that acts on what a review shows. */
export interface ReviewOptions extends ServerOptions {
  revision?: string;
}

/** A review by its number, as in `12` or `#12`, and its server. With `--revision`, only while it shows that one. */
export async function findReview(text: string, options: ReviewOptions): Promise<Connection & { review: ReviewView }> {
  const number = readSerial(text, "review", "gesso review");
  const connection = await connect(options);
  const review = await connection.api.reviews.get.query({ number });
  const expected = options.revision?.toLowerCase();
  if (expected === undefined) return { ...connection, review };
  if (!/^[\da-f]{7,64}$/.test(expected))
    throw new CliError("invalid_request", `--revision takes a hash of 7 digits or more, and not "${expected}".`);
  if (review.seen.after.startsWith(expected)) return { ...connection, review };
  const shown = `Review #${number} shows ${review.seen.after.slice(0, 7)}, and not ${expected}.`;
  throw new CliError("review_changed", `${shown} Look at it again with \`gesso review show ${number}\`.`);
}

/** The number of a review or a thread. `lister` is the command that shows them. */
export function readSerial(text: string, what: string, lister: string): number {
  if (/^#?[1-9]\d{0,8}$/.test(text)) return Number(text.replace("#", ""));
  throw new CliError("invalid_request", `"${text}" is not the number of a ${what}. \`${lister}\` lists them.`);
}
