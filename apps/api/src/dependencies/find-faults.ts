import type { Catalog, Dependencies } from "@gesso/graph-core";
import { checkDependencies, lackedDependencies } from "@gesso/graph-core";
import type { Fault } from "../backends/views.ts";
import type { StoredRevision } from "../registry/revision-store.ts";
import { findErrors, isAwaited } from "../reviews/approval/run-checks.ts";
import { findRemedies } from "./find-remedies.ts";

/** Why a backend cannot run a revision with its defaults: what it lacks, and what else it would refuse. */
export function findFaults(revision: StoredRevision, needs: Dependencies, catalog: Catalog): Fault[] {
  const checked = checkDependencies(needs, catalog);
  const remedies = findRemedies(checked);
  const lacked = lackedDependencies(checked).filter(isAwaited);
  const explained = new Set(lacked.flatMap(({ uses }) => uses.map(({ node }) => node)));
  return [
    ...lacked.map((lack) => {
      const remedy = remedies.get(lack);
      const [use] = lack.uses;
      const state = "outdated" in lack ? "is there in a version that lacks a node" : "is missing";
      return {
        message: `${lack.name} ${state}${use ? `, for ${use.title} (#${use.node})` : ""}.`,
        ...(remedy && { remedy }),
      };
    }),
    ...findErrors(revision, catalog).flatMap(({ message, node }) => (node && explained.has(node) ? [] : { message })),
  ];
}
