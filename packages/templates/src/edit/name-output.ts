import { contentOf } from "../suggest/suggest-outputs.ts";
import type { Output } from "../template.ts";
import { freeName } from "./free-name.ts";
import type { Places } from "./places.ts";

/** An output for a node, named for what it saves. One that saves no file is an optional preview. */
export function nameOutput(node: string, others: Output[], places: Places): Output {
  const place = places.placeOf({ node, input: "filename_prefix" });
  if (!place || !places.specAt(place)) return { name: freeName("preview", others), node, optional: true };
  return { name: freeName(contentOf(places.nodeAt(place)?.class ?? "") ?? "output", others), node };
}
