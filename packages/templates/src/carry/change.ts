import type { Target } from "@gesso/graph-core";
import type { PromptMatch } from "@gesso/graph-core/compare";
import type { Wiring } from "../wiring.ts";

/** A template's earlier workflow and its new one. */
export interface Change {
  before: Wiring;
  after: Wiring;
  match: PromptMatch;
}

/** A parameter or an output of the parent that has no certain place in the new workflow. */
export interface Lost {
  name: string;
  reason: string;
  /** The `NODE.INPUT` that seems to have taken a parameter's place. */
  likely?: string;
  /** Where a parameter's targets are now, if all that is wrong is that they reach no output. */
  idle?: Target[];
}
