import { sameJson } from "../json/json.ts";
import { stringifyJson } from "../json/stringify-json.ts";
import type { Pairing } from "./pairing.ts";

/**
 * Whether some of these pairs might fit better the other way round. That takes two wires that changed, a canvas that
 * moved as a whole, or a value, mode or place that one node lost and another gained. Most edits have none of these.
 */
export function mayBeSwapped({ pairs }: Pairing): boolean {
  const [lost, gained] = [new Set<string>(), new Set<string>()];
  let [rewired, moved] = [0, 0];
  function note(what: unknown[], from: unknown, to: unknown): void {
    lost.add(stringifyJson([...what, from], { sortKeys: true }));
    gained.add(stringifyJson([...what, to], { sortKeys: true }));
  }
  for (const [one, other] of pairs) {
    const [was, now] = [one.part, other.part];
    if (was?.node.mode !== now?.node.mode) note([one.class], was?.node.mode, now?.node.mode);
    if (was?.look?.x !== now?.look?.x || was?.look?.y !== now?.look?.y) {
      moved++;
      note([one.class], [was?.look?.x, was?.look?.y], [now?.look?.x, now?.look?.y]);
    }
    for (const [name, value] of one.values) {
      if (!sameJson(value, other.values.get(name))) note([one.class, name], value, other.values.get(name));
    }
    for (const name of other.values.keys())
      if (!one.values.has(name)) note([one.class, name], undefined, other.values.get(name));
    for (const [name, { from, output }] of one.sources) {
      const edge = other.sources.get(name);
      if (!edge || edge.from !== pairs.get(from) || edge.output !== output) rewired++;
    }
    for (const name of other.sources.keys()) if (!one.sources.has(name)) rewired++;
  }
  return rewired > 1 || (moved > 1 && 2 * moved >= pairs.size) || [...gained].some((key) => lost.has(key));
}
