import type { ThreadView } from "@gesso/api";
import type { Era } from "../../diff/comparison.ts";
import type { NodeSite } from "../../diff/node-key.ts";
import { type Pairing, spotKey } from "../../diff/pairing.ts";

/** A node that is in both graphs is one subject, which is named as it is afterwards. */
export function preferAfter(pairing: Pairing | undefined, era: Era, site: NodeSite): { era: Era; site: NodeSite } {
  const partner = era === "before" ? pairing?.partner(era, site) : undefined;
  return partner ? { era: "after", site: { ...partner, input: site.input } } : { era, site };
}

/** The threads on a node; or, if the site names an input, those on that input. */
export function threadsOn(threads: ThreadView[], pairing: Pairing | undefined, era: Era, site: NodeSite): ThreadView[] {
  const asked = preferAfter(pairing, era, site);
  return threads.filter(({ anchor }) => {
    if (anchor?.type !== "node" || (site.input !== undefined && anchor.input !== site.input)) return false;
    const own = preferAfter(pairing, anchor.side, anchor.place);
    return own.era === asked.era && spotKey(own.site) === spotKey(asked.site);
  });
}
