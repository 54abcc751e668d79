import type { BatchCell } from "@gesso/api";
import type { Sheet } from "./batch.ts";
import { CellTile } from "./CellTile.tsx";
import { GridSheet } from "./GridSheet.tsx";

const FITTING_REM = 38;

/** A batch's pictures: on its axes if it has several and all its runs are shown, and otherwise in a gallery. */
export function ContactSheet({ sheet: { layout, runs }, shown }: { sheet: Sheet; shown: BatchCell[] }) {
  const first = runs.flatMap(({ outputs }) => outputs).find(({ width }) => width !== null);
  const ratio = Math.min(2, Math.max(0.5, (first?.width ?? 1) / (first?.height ?? 1)));
  if (layout?.down.length && shown === runs) {
    // A few rows should be seen at once.
    const widest = Math.min(17, Math.max(10, (FITTING_REM * ratio) / layout.lines.length));
    return (
      <GridSheet layout={layout} widths={[7, widest]}>
        {(row) => {
          const cell = runs[row - 1];
          return cell && <CellTile cell={cell} ratio={ratio} />;
        }}
      </GridSheet>
    );
  }
  return (
    <div className="grid grid-cols-2 gap-x-3 gap-y-4 pt-4 sm:grid-cols-[repeat(auto-fill,minmax(12rem,1fr))]">
      {shown.map((cell) => (
        <CellTile key={cell.row} cell={cell} ratio={ratio} captioned />
      ))}
    </div>
  );
}
