import type { Alignment } from "../match/align.ts";
import type { Sheet } from "../match/sheet.ts";
import type { Names } from "./names.ts";

/** Two workflows, taken apart and paired up. */
export interface Comparison {
  before: Sheet;
  after: Sheet;
  names: Record<"before" | "after", Names>;
  alignment: Alignment;
}
