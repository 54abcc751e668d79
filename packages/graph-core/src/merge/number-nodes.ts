import { highestId } from "../export/highest-id.ts";
import { derivedUuid } from "../graph/ids.ts";
import { append } from "../json/records.ts";
import type { Board } from "../match/sheet.ts";
import type { Cast, Kept } from "./choose-nodes.ts";
import { pick, three, VERSIONS } from "./pick.ts";
import type { AnyRow, Row, Table } from "./table.ts";

/** The ids of the result's nodes and subgraphs. The root has none. */
export type Ids = Map<AnyRow, string>;

/** Keeps each id where it can. Of two nodes that want one, the older keeps it, or else ours. */
export function numberNodes({ sheets }: Table, { nodes, boards }: Cast): Ids {
  const ids: Ids = new Map();
  const holders = new Map<string, Kept[]>();
  let last: number | undefined;
  for (const kept of nodes.values()) {
    const wanted = pick(three((version) => kept.row.filled[version].id));
    if (holders.get(wanted)?.some((holder) => !mayShare(holder, kept, wanted))) {
      last ??= Math.max(
        ...VERSIONS.map((version) => highestId(sheets[version].graph, (canvas) => Object.keys(canvas.nodes))),
      );
      ids.set(kept.row, String(++last));
    } else {
      append(holders, wanted, kept);
      ids.set(kept.row, wanted);
    }
  }
  const taken = new Set<string>();
  for (const row of boards) {
    const id = boardId(row, taken);
    if (id !== null) ids.set(row, id);
  }
  return ids;
}

/** ComfyUI wants ids unique across canvases, but two that already shared one in a file may go on doing so. */
function mayShare(one: Kept, other: Kept, id: string): boolean {
  return (
    one.home !== other.home && VERSIONS.some((version) => one.row[version]?.id === id && other.row[version]?.id === id)
  );
}

function boardId({ filled }: Row<Board>, taken: Set<string>): string | null {
  let id = pick(three((version) => filled[version].id));
  if (id === null) return null;
  while (taken.has(id)) id = derivedUuid(id);
  taken.add(id);
  return id;
}
