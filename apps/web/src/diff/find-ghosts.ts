import type { Place } from "@gesso/graph-core/compare";
import { type Pairing, type Stage, spotKey } from "./pairing.ts";

/** A node that only the earlier graph has, and the stage on which it is drawn. */
export interface Ghost {
  place: Place;
  stage: Stage;
  /** The ids of the nodes that it was wired to. */
  neighbours: string[];
}

/** Stages each removed node where it was or, if its neighbours all went into or out of a subgraph, with them. */
export function findGhosts(pairing: Pairing, removed: Place[]): Map<string, Ghost> {
  const ghosts = new Map(
    removed.map((place): [string, Ghost] => [
      spotKey(place),
      { place, stage: pairing.stageOf("before", place.subgraph), neighbours: [] },
    ]),
  );
  for (const subgraph of new Set(removed.map((place) => place.subgraph))) {
    for (const [node, { inputs }] of Object.entries(pairing.canvas("before", subgraph)?.nodes ?? {})) {
      for (const { link } of Object.values(inputs)) {
        if (!link) continue;
        ghosts.get(spotKey({ subgraph, node }))?.neighbours.push(link.node);
        ghosts.get(spotKey({ subgraph, node: link.node }))?.neighbours.push(node);
      }
    }
  }
  for (const ghost of ghosts.values()) {
    const { subgraph } = ghost.place;
    const homes = ghost.neighbours
      .flatMap((node) => pairing.partner("before", { subgraph, node }) ?? [])
      .map((partner) => pairing.stageOf("after", partner.subgraph));
    if (!homes.includes(ghost.stage)) ghost.stage = homes[0] ?? ghost.stage;
  }
  return ghosts;
}
