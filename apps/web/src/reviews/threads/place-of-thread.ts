import type { ThreadView } from "@gesso/api";
import { formatNodeKey } from "../../diff/node-key.ts";
import type { ReviewPlace } from "../page/use-review.ts";
import { pairKey } from "../pictures/list-pairs.ts";

/** Where a thread is shown beside its subject or, if that is gone, in the timeline. */
export function placeOfThread({ id, anchor }: ThreadView): ReviewPlace {
  const thread = String(id);
  if (anchor?.type === "node")
    return { tab: "graph", thread, change: formatNodeKey(anchor.side, { ...anchor.place, input: anchor.input }) };
  if (anchor?.type === "spot") return { tab: "pictures", thread, pair: pairKey(anchor) };
  return { thread };
}
