import type { SheetLayout } from "@gesso/api";
import type { ReactNode } from "react";

interface GridSheetProps {
  layout: SheetLayout;
  /** The least and the most width of a cell, in rem. */
  widths: [number, number];
  /** Draws the run at a place in the batch, from 1. */
  children: (row: number) => ReactNode;
}

const LABEL = "sticky bg-sunken font-medium text-soft text-xs";

/** A grid's cells under and beside the labels of its axes, which stay in sight as it scrolls. */
export function GridSheet({ layout: { across, down, lines }, widths, children }: GridSheetProps) {
  const longest = Math.max(...lines.map(({ label }) => label.length));
  const side = down.length > 0 ? `min(${Math.min(12, 1.25 + longest * 0.42)}rem, 26vw)` : "0px";
  const [minWidth, maxWidth] = widths.map((rem) => `calc(${side} + ${across.labels.length * rem}rem)`);
  return (
    <table className="mx-auto w-full table-fixed" style={{ minWidth, maxWidth }}>
      <thead>
        <tr>
          {down.length > 0 && <td className={`${LABEL} top-0 left-0 z-20`} style={{ width: side }} />}
          {across.labels.map((label, index) => (
            <th
              key={lines[0]?.rows[index]}
              scope="col"
              title={label}
              className={`${LABEL} top-0 z-10 px-1 py-2 align-bottom`}
            >
              <span className="wrap-anywhere line-clamp-2">{label}</span>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {lines.map(({ label, rows }) => (
          <tr key={rows[0]}>
            {down.length > 0 && (
              <th scope="row" title={label} className={`${LABEL} left-0 z-10 pr-2 text-right`}>
                <span className="wrap-anywhere line-clamp-4">{label}</span>
              </th>
            )}
            {rows.map((row) => (
              <td key={row} className="p-1">
                {children(row)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
