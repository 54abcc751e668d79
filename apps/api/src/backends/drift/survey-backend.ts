import { stringifyJson } from "@gesso/graph-core";
import type { Deps } from "../../deps.ts";
import { fromDocument } from "../../storage/document.ts";
import { noSuchBackend } from "../setup/find-backend.ts";
import type { DriftView } from "../views.ts";
import { compareSurveys } from "./compare-surveys.ts";
import { findEffects } from "./find-effects.ts";
import { catalogOf, type Survey, takeSurvey } from "./survey.ts";

/** What a row of `Drift` holds. */
export type DriftDocument = Omit<DriftView, "id" | "noticedAt">;

const KEPT_CHANGES = 500;

/** Looks a backend over, and records how it differs from the time before and what that breaks. */
export async function surveyBackend(deps: Deps, name: string): Promise<Survey> {
  const { db, backends, log } = deps;
  // Read first, so that of two surveys at once only one is recorded, and an older never after a newer.
  const stored = await readStored(deps, name);
  const survey = await takeSurvey(await backends.get(name), backends.bundled);
  const text = stringifyJson(survey);
  if (text === stored) return survey;

  const drift = stored === null ? undefined : await findDrift(deps, fromDocument(stored), survey);
  const isRecorded = await db.$transaction(async (tx) => {
    const { count } = await tx.backend.updateMany({ where: { name, survey: stored }, data: { survey: text } });
    if (count > 0 && drift)
      await tx.drift.create({ data: { backend: name, document: stringifyJson(drift) }, select: { id: true } });
    return count > 0;
  });
  const broken = isRecorded && drift?.broken.map(({ id, version }) => `${id}@${version}`).join(", ");
  if (broken) log.warn(`Backend "${name}" has changed, and no longer runs ${broken}. \`gesso doctor\` says why.`);
  return survey;
}

/** What a backend had when it last answered. */
export async function lastSurvey(deps: Deps, name: string): Promise<Survey | undefined> {
  const stored = await readStored(deps, name);
  return stored === null ? undefined : fromDocument(stored);
}

async function readStored({ db }: Deps, name: string): Promise<string | null> {
  const row = await db.backend.findUnique({ where: { name }, select: { survey: true } });
  if (!row) throw noSuchBackend(name);
  return row.survey;
}

async function findDrift(deps: Deps, earlier: Survey, later: Survey): Promise<DriftDocument | undefined> {
  const [before, after] = [catalogOf(earlier), catalogOf(later)];
  const changes = compareSurveys({ survey: earlier, catalog: before }, { survey: later, catalog: after });
  const effects = await findEffects(deps, { before, after, changes });
  // A choice or an input file that has gone is listed as no change, and can still break a template.
  if (changes.length + effects.broken.length + effects.mended.length === 0) return undefined;
  return { changes: changes.slice(0, KEPT_CHANGES), omitted: Math.max(0, changes.length - KEPT_CHANGES), ...effects };
}
