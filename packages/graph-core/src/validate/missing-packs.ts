import type { Finding } from "../finding.ts";
import { append } from "../json/records.ts";

/** How many of a pack's nodes are named. */
const MOST_NAMED = 12;

/** A sentence for each pack that these findings miss, with the nodes that it leaves unresolved. */
export function missingPacks(findings: readonly Finding[]): string[] {
  const nodes = new Map<string, string[]>();
  for (const { pack, node } of findings) if (pack !== undefined) append(nodes, pack, `#${node}`);
  return [...nodes].map(([pack, ids]) => {
    const count = ids.length === 1 ? "1 node" : `${ids.length} nodes`;
    const more = ids.length > MOST_NAMED ? ` and ${ids.length - MOST_NAMED} more` : "";
    return `The missing pack ${pack} leaves ${count} unresolved: ${ids.slice(0, MOST_NAMED).join(", ")}${more}.`;
  });
}
