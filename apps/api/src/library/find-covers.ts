import type { Inputs } from "@gesso/templates";
import type { z } from "zod";
import type { Deps } from "../deps.ts";
import { inChunks } from "../in-chunks.ts";
import { type Address, resolve } from "../registry/resolve.ts";
import { ASSETS, type outputSchema, viewOutput } from "../runs/view-output.ts";
import type { Db } from "../storage/database.ts";
import { fromDocument } from "../storage/document.ts";

const RECENT_RUNS = 2000;

/** The picture that stands for one choice of a form. */
export interface Cover {
  /** The model parameter that it is a choice of, or null for a preset. */
  param: string | null;
  /** The model, with `/` between folders, or the preset. No preset is the empty name. */
  name: string;
  file: z.infer<typeof outputSchema>;
  placeholder: boolean;
}

type Claim = Omit<Cover, "file"> & { run: string };

/** For each model and preset, the latest picture that a template made with it. A real one goes before any placeholder. */
export async function findCovers(deps: Deps, address: Address): Promise<Cover[]> {
  const { params } = (await resolve(deps, address)).revision.template;
  const models = params.filter(({ type }) => type === "model").map(({ name }) => name);
  const claims = new Map<string, Claim>();
  for (const { id: run, placeholder, given, inputs: document } of await readRecent(deps.db, address.id)) {
    const inputs = fromDocument<Inputs>(document);
    const choices = [
      { param: null, name: fromDocument<{ preset: string | null }>(given).preset ?? "" },
      ...models
        .filter((param) => Object.hasOwn(inputs, param))
        .map((param) => ({ param, name: String(inputs[param]).replaceAll("\\", "/") })),
    ];
    for (const choice of choices) {
      const key = `${choice.param ?? ""}=${choice.name}`;
      const earlier = claims.get(key);
      if (!earlier || (earlier.placeholder && !placeholder)) claims.set(key, { ...choice, placeholder, run });
    }
  }
  const pictures = await readPictures(deps.db, [...new Set([...claims.values()].map(({ run }) => run))]);
  return [...claims.values()].flatMap(({ run, ...cover }) => {
    const file = pictures.get(run);
    return file ? { ...cover, file } : [];
  });
}

function readRecent(db: Db, templateId: string) {
  return db.run.findMany({
    where: { templateId, status: "succeeded", snapshotId: null, freedAt: null },
    orderBy: { id: "desc" },
    take: RECENT_RUNS,
    select: { id: true, placeholder: true, inputs: true, given: true },
  });
}

async function readPictures(db: Db, runs: string[]): Promise<Map<string, Cover["file"]>> {
  const pictures = new Map<string, Cover["file"]>();
  for (const ids of inChunks(runs)) {
    const where = { ...ASSETS.where, runId: { in: ids }, width: { not: null } };
    for (const output of await db.output.findMany({ ...ASSETS, where }))
      if (!pictures.has(output.runId)) pictures.set(output.runId, viewOutput(output, ""));
  }
  return pictures;
}
