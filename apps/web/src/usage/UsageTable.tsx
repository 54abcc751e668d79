import type { Usage } from "@gesso/api";
import { Link } from "@tanstack/react-router";
import { formatDay, formatMoney, formatSpan } from "./format.ts";

/** What usage can be split by, and the heading of each. */
export const GROUPINGS = { template: "Template", caller: "Caller", backend: "Backend", day: "Day" };

const FIGURE = "whitespace-nowrap px-3 py-2 text-right tabular-nums last:pr-4";
const WIDE = `${FIGURE} max-sm:hidden`;

interface UsageTableProps {
  usage: Usage;
  by: keyof typeof GROUPINGS;
  template: string | undefined;
}

/** One split of usage. Each line leads to its runs. */
export function UsageTable({ usage, by, template }: UsageTableProps) {
  const { since, until, total, currency } = usage;
  const lines = by === "day" ? usage.by.day.toReversed() : usage.by[by];
  const none = <span className="text-faint">–</span>;
  return (
    <div className="card overflow-x-auto">
      <table className="w-full">
        <thead className="text-faint text-xs *:*:font-medium">
          <tr>
            <th className="px-4 py-2 text-left">{GROUPINGS[by]}</th>
            <td className="w-1/5 max-lg:hidden" />
            <th className={FIGURE}>Runs</th>
            <th className={WIDE}>Failed</th>
            <th className={WIDE}>Cached</th>
            <th className={FIGURE}>GPU time</th>
            <th className={FIGURE}>Cost</th>
            <th className={WIDE}>Saved</th>
          </tr>
        </thead>
        <tbody>
          {lines.map(({ key, name, runs, failed, cached, gpuMs, cost, unpricedMs, savedMs }) => (
            <tr key={key} className="border-t">
              <th scope="row" className="wrap-anywhere px-4 py-2 text-left font-medium">
                <Link
                  to="/runs"
                  search={by === "day" ? { template, since: key, until: key } : { template, since, until, [by]: key }}
                  className="rounded-xs hover:text-accent"
                >
                  {by === "day" ? formatDay(key) : name}
                </Link>
              </th>
              <td className="max-lg:hidden">
                <div
                  className="h-1.5 rounded-full bg-action"
                  style={{ width: `${(total.gpuMs > 0 ? gpuMs / total.gpuMs : runs / total.runs) * 100}%` }}
                />
              </td>
              <td className={FIGURE}>{runs.toLocaleString()}</td>
              <td className={WIDE}>{failed > 0 ? failed.toLocaleString() : none}</td>
              <td className={WIDE}>{cached > 0 ? cached.toLocaleString() : none}</td>
              <td className={FIGURE}>{gpuMs > 0 ? formatSpan(gpuMs) : none}</td>
              <td className={FIGURE}>{gpuMs > unpricedMs ? formatMoney(cost, currency) : none}</td>
              <td className={WIDE}>{savedMs > 0 ? formatSpan(savedMs) : none}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
