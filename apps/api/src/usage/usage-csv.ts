import { BYTE_ORDER_MARK, csvLine } from "../batches/csv/write-csv.ts";
import type { Usage } from "./views.ts";

const COLUMNS = "runs failed cached gpu_seconds unpriced_seconds cost saved_seconds saved_cost currency".split(" ");

/** One split of usage, for a spreadsheet. */
export function usageCsv(usage: Usage, by: keyof Usage["by"]): string {
  const money = (amount: number) => Number(amount.toFixed(6));
  const lines = usage.by[by].map((line) => [
    by === "day" ? new Date(line.key) : line.name,
    line.runs,
    line.failed,
    line.cached,
    line.gpuMs / 1000,
    line.unpricedMs / 1000,
    money(line.cost),
    line.savedMs / 1000,
    money(line.savedCost),
    usage.currency,
  ]);
  return BYTE_ORDER_MARK + [[by, ...COLUMNS], ...lines].map(csvLine).join("");
}
