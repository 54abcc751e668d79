import type { BatchCell } from "@gesso/api";
import { Link } from "@tanstack/react-router";
import { Badge } from "../design/Badge.tsx";
import { STATUSES } from "../runs/RunBadges.tsx";
import { RunThumbnail } from "../runs/RunThumbnail.tsx";

/** A batch's runs, a line each, with why those that failed did. */
export function RunTable({ columns, cells }: { columns: string[]; cells: BatchCell[] }) {
  return (
    <div className="card mx-auto mt-4 max-w-6xl overflow-x-auto">
      <table className="w-full text-left **:[td,th]:px-3 **:[td,th]:py-2">
        <thead className="text-faint text-xs *:*:font-medium">
          <tr>
            <th className="w-24">Run</th>
            {columns.map((name) => (
              <th key={name}>{name}</th>
            ))}
            <th>Status</th>
          </tr>
        </thead>
        <tbody>
          {cells.map((cell) => {
            const { label, ...look } = STATUSES[cell.status];
            return (
              <tr key={cell.row} className="border-t">
                <th scope="row" className="font-medium">
                  <Link
                    to="/runs/$id"
                    params={{ id: cell.run }}
                    preload={false}
                    className="flex items-center gap-3 rounded-md tabular-nums hover:text-accent"
                  >
                    <span className="size-10 flex-none overflow-hidden rounded-md border">
                      <RunThumbnail run={cell} pixels={96} />
                    </span>
                    {cell.row}
                  </Link>
                </th>
                {columns.map((name) => (
                  <td key={name} title={cell.values[name]} className="tabular-nums">
                    <span className="line-clamp-2 max-w-lg">
                      {cell.values[name] ?? <span className="text-faint">–</span>}
                    </span>
                  </td>
                ))}
                <td>
                  <Badge {...look}>{cell.cached ? "Cached" : label}</Badge>
                  {cell.error && (
                    <p className="wrap-anywhere mt-1 min-w-48 max-w-md text-soft text-xs">
                      {cell.line && `Line ${cell.line}: `}
                      {cell.error}
                    </p>
                  )}
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}
