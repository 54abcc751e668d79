import { type Layout, type Reroute, SUBGRAPH_OUTPUTS } from "../graph/graph.ts";
import { compact, getOwn, mapValues, setOwn, unlessEmpty } from "../json/records.ts";
import type { Board } from "../match/sheet.ts";
import type { Target } from "../prompt/prompt.ts";
import type { Three } from "./merge.ts";
import { pick, pickSide, sameData, three, type Version } from "./pick.ts";

type Dots = NonNullable<Layout["reroutes"]>;

/**
 * Merges the dots that wires are bent through. `carry` gives an input's place in the result, unless the wire that this
 * version bends is not the one that the result has there.
 */
export function mergeReroutes(
  boards: Three<Board>,
  carry: (version: Version, feed: Target) => Target | undefined,
): Dots | undefined {
  const saved = three((version) => boards[version].canvas.layout.reroutes ?? {});
  const dots = three((version) =>
    mapValues(saved[version], (dot): Reroute => {
      const feeds = dot.feeds?.flatMap((feed) =>
        feed.node === SUBGRAPH_OUTPUTS ? feed : (carry(version, feed) ?? []),
      );
      return compact({ ...dot, feeds: feeds && unlessEmpty(feeds) });
    }),
  );
  const side = pickSide(saved);
  if (side) return unlessEmpty(dots[side]);

  const merged: Dots = {};
  const ids = [...new Set([...Object.keys(dots.ours), ...Object.keys(dots.theirs)])];
  let last = ids.reduce((most, id) => Math.max(most, Number(id) || 0), 0);
  const renamed = new Map<string | undefined, string>();
  for (const id of ids) {
    const { base, ours, theirs } = three((version) => getOwn(dots[version], id));
    if (!base && ours && theirs && !sameData(ours, theirs)) renamed.set(id, String(++last));
  }
  for (const id of ids) {
    const each = three((version) => getOwn(dots[version], id));
    const theirs =
      each.theirs && compact({ ...each.theirs, parent: renamed.get(each.theirs.parent) ?? each.theirs.parent });
    const dot = pick({ ...each, theirs });
    if (dot) setOwn(merged, id, dot);
    const spare = renamed.get(id);
    if (spare && theirs) setOwn(merged, spare, theirs);
  }
  const isThere = (id: string | undefined) => id !== undefined && Object.hasOwn(merged, id);
  return unlessEmpty(
    mapValues(merged, (dot) => compact({ ...dot, parent: isThere(dot.parent) ? dot.parent : undefined })),
  );
}
