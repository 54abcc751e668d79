import type { BatchCell } from "@gesso/api";
import { Link } from "@tanstack/react-router";
import { memo } from "react";
import { STATUSES } from "../runs/RunBadges.tsx";
import { RunThumbnail } from "../runs/RunThumbnail.tsx";

interface CellTileProps {
  cell: BatchCell;
  /** Width over height. */
  ratio: number;
  /** Outside a grid, nothing else says what sets it apart. */
  captioned?: boolean;
}

/** One run on a contact sheet. A sheet has up to a thousand, and only those that changed are drawn again. */
export const CellTile = memo(function CellTile({ cell, ratio, captioned }: CellTileProps) {
  const values = Object.entries(cell.values);
  const words = values.map(([name, value]) => `${name}: ${value}`);
  return (
    <Link
      to="/runs/$id"
      params={{ id: cell.run }}
      preload={false}
      aria-label={`Run ${cell.row}, ${STATUSES[cell.status].label}. ${words.join(", ")}`}
      title={[...words, cell.error].filter(Boolean).join("\n")}
      className="group block min-w-0 rounded-lg"
    >
      <span
        className="relative block overflow-hidden rounded-lg border transition group-hover:border-faint"
        style={{ aspectRatio: ratio }}
      >
        <span className="absolute inset-0">
          <RunThumbnail run={cell} pixels={480} labelled />
        </span>
      </span>
      {captioned && (
        <span className="mt-1.5 flex gap-1.5 text-xs">
          <span className="text-faint tabular-nums">{cell.row}</span>
          <span className="wrap-anywhere line-clamp-2 text-soft">
            {values
              .map(([name, value]) => (/^([\d.+-]+|true|false)$/.test(value) ? `${name} ${value}` : value))
              .join(" · ")}
          </span>
        </span>
      )}
    </Link>
  );
});
