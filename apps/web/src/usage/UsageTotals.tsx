import type { Usage } from "@gesso/api";
import { plural } from "../design/format.ts";
import { formatMoney, formatSpan } from "./format.ts";

/** The four figures of a span. */
export function UsageTotals({ usage: { total, currency } }: { usage: Usage }) {
  const { runs, failed, cached, gpuMs, cost, unpricedMs, savedMs, savedCost } = total;
  const isPriced = gpuMs > unpricedMs;
  const worked = runs - cached;
  const unpriced = isPriced ? `${formatSpan(unpricedMs)} had no price` : "Give a backend a price per hour";
  const figures = [
    ["Runs", runs.toLocaleString(), failed > 0 ? `${failed.toLocaleString()} failed` : "None failed"],
    [
      "GPU time",
      formatSpan(gpuMs),
      gpuMs > 0 && worked > 0 ? `${formatSpan(gpuMs / worked)} a run` : "The sandbox uses none",
    ],
    [
      "Cost",
      isPriced ? formatMoney(cost, currency) : "–",
      unpricedMs > 0 || !isPriced ? unpriced : "At the backends’ prices",
    ],
    [
      "Saved by the cache",
      formatSpan(savedMs),
      `${plural(cached, "run")}${savedCost > 0 ? ` · ${formatMoney(savedCost, currency)}` : ""}`,
    ],
  ];
  return (
    <dl className="grid grid-cols-2 gap-px border-b bg-line lg:grid-cols-4">
      {figures.map(([name, value, note]) => (
        <div key={name} className="min-w-0 bg-surface px-4 py-3.5 sm:px-5">
          <dt className="text-faint text-xs">{name}</dt>
          <dd className="mt-1 font-display font-medium text-[1.625rem]/8 tracking-tight">{value}</dd>
          <dd className="text-soft text-xs">{note}</dd>
        </div>
      ))}
    </dl>
  );
}
