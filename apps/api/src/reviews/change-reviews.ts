import type { Deps } from "../deps.ts";
import type { Tx } from "../storage/database.ts";

/** Runs a transaction that changes what a review's page shows, and then tells the pages. */
export async function changeReviews<Result>({ db, events }: Deps, work: (tx: Tx) => Promise<Result>): Promise<Result> {
  const result = await db.$transaction(work);
  events.publish("reviews");
  return result;
}
