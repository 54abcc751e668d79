import type { RunComparison, NodeTimes as Times } from "@gesso/api";
import clsx from "clsx";
import { formatDuration } from "../../design/format.ts";
import { Section } from "../../design/Section.tsx";

/** Where the time went in each of two runs. */
export function NodeTimes({ comparison: { nodes, before, after } }: { comparison: RunComparison }) {
  const longest = Math.max(1, ...nodes.flatMap((row) => [msOf(row.before), msOf(row.after)]));
  const bar = (time: Times["before"], look: string) => (
    <span className={clsx("block h-1 rounded-full", look)} style={{ width: `${(100 * msOf(time)) / longest}%` }} />
  );
  return (
    <div className="card min-w-0 p-4">
      <Section title="Node times">
        {nodes.length === 0 ? (
          <p className="text-faint">No node was timed.</p>
        ) : (
          <table className="w-full table-fixed text-left">
            <thead className="text-faint text-xs">
              <tr className="*:pb-1 *:font-normal">
                <th>Node</th>
                <th className="w-18 text-right">Before</th>
                <th className="w-18 text-right">After</th>
              </tr>
            </thead>
            <tbody>
              {nodes.map((row) => (
                <tr key={`${row.node} ${row.title}`} className="align-top *:py-1">
                  <th scope="row" className="space-y-0.5 font-normal">
                    <span className="block truncate">
                      {row.title} <span className="text-faint">#{row.node}</span>
                    </span>
                    {bar(row.before, "bg-edge")}
                    {bar(row.after, "bg-accent/70")}
                  </th>
                  <td className="text-right text-faint text-xs/5 tabular-nums">{show(row.before)}</td>
                  <td className="text-right text-soft text-xs/5 tabular-nums">{show(row.after)}</td>
                </tr>
              ))}
            </tbody>
          </table>
        )}
        {(before.cached || after.cached) && (
          <p className="mt-2 text-faint text-xs">A run that was answered from the cache has no times of its own.</p>
        )}
      </Section>
    </div>
  );
}

function msOf(time: Times["before"]): number {
  return typeof time === "number" ? time : 0;
}

function show(time: Times["before"]): string {
  return typeof time === "number" ? formatDuration(time) : (time ?? "–");
}
