/** The state of the account behind a stand-in for Comfy Cloud. */
export interface Workspace {
  /** With this many jobs waiting or running, a submit gets 429 `QUEUE_LIMIT`. Default 100. */
  queueLimit: number;
  /** Makes every submit fail: with 402 for `NO_CREDIT`, and otherwise with 429 and this type. */
  billing:
    | "NO_CREDIT"
    | "PAYMENT_REQUIRED"
    | "FREE_TIER_UNAVAILABLE"
    | "FREE_TIER_EXHAUSTED"
    | "PARTNER_NODE_PAYMENT_REQUIRED"
    | null;
  /** Classes that its policy bars, with 403 `PARTNER_NODE_DISABLED`. */
  barredClasses: string[];
  /** How many of the first requests about each job get a 404. Default 0. */
  unseenReads: number;
}
