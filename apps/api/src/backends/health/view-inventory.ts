import type { Catalog } from "@gesso/graph-core";
import { eachApproved } from "../../dependencies/each-approved.ts";
import { findFaults } from "../../dependencies/find-faults.ts";
import type { Deps } from "../../deps.ts";
import { catalogOf } from "../drift/survey.ts";
import { lastSurvey, surveyBackend } from "../drift/survey-backend.ts";
import { orDown } from "../or-down.ts";
import type { Inventory, UnfitTemplate } from "../views.ts";

/** Looks a backend over now. One that is down gives what it last had, or null if it has never answered. */
export async function viewInventory(deps: Deps, name: string): Promise<Inventory | null> {
  const fresh = await orDown(
    () => surveyBackend(deps, name),
    () => undefined,
  );
  const survey = fresh ?? (await lastSurvey(deps, name));
  if (!survey) return null;
  const catalog = catalogOf(survey);
  return {
    isStale: !fresh,
    packs: survey.packs,
    models: survey.models,
    embeddings: catalog?.embeddings ?? null,
    unfit: catalog ? await findUnfit(deps, catalog) : null,
  };
}

async function findUnfit(deps: Deps, catalog: Catalog): Promise<UnfitTemplate[]> {
  const unfit: UnfitTemplate[] = [];
  for await (const { template, isStarter, revision, needs } of eachApproved(deps)) {
    const faults = findFaults(revision, needs, catalog);
    if (faults.length > 0) unfit.push({ ...template, isStarter, faults });
  }
  return unfit;
}
