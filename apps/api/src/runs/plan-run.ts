import { randomBytes } from "node:crypto";
import type { Prompt, Target } from "@gesso/graph-core";
import { countsRuns, getOwn, isControl } from "@gesso/graph-core";
import type { Assignment, Inputs, Preset, PromptReport, Template } from "@gesso/templates";
import { bind, checkPoses, findStrayTokens, resolveInputs, SEED_SPAN, takesFile } from "@gesso/templates";
import type { Detail } from "../errors.ts";
import { GessoError } from "../errors.ts";
import { requireRunnable } from "../registry/require-runnable.ts";
import type { StoredRevision } from "../registry/revision-store.ts";
import type { Db, Row } from "../storage/database.ts";
import type { StoredOutput } from "./attempts/store-outputs.ts";
import type { Needs } from "./find-needs.ts";
import { isSnapshot, storeSnapshot } from "./snapshots.ts";

/** An upload that a run uses. */
export interface InputFile {
  param: string;
  id: string;
  name: string;
  extension: string;
  contentType: string;
  size: number;
  sha256: string;
}

/** What a caller's inputs make of a revision, whichever backend gets it. */
export interface Binding {
  /** File parameters still hold the ids of their uploads. */
  prompt: Prompt;
  preset: string | null;
  /** The seed from which `resolved` was drawn. */
  seed: number;
  /** When it was drawn, in epoch milliseconds, and after how many runs, if a control counts them. */
  drawnAt: number;
  turn?: number;
  /** What seed controls, wildcards and date tokens came to. */
  resolved: Assignment[];
  /** The canvas, as an asset tag or a size in the text shaped it. */
  sized: Assignment[];
  report: PromptReport | null;
  /** About the prompt. */
  warnings: string[];
  /** The caller's own, in place of the template's. */
  askedPoses: string[] | null;
  files: InputFile[];
}

/** How a run whose seed was drawn may get another, when a gate fails. */
export interface Reseeding {
  /** The parameters whose seeds were drawn. None if only the graph's own controls drew them. */
  seeds: string[];
  tries: number;
  /** The pictures of those tries. They are written with the run's outputs. */
  discarded: StoredOutput[];
}

/** Everything that is settled when a run is accepted, so that a restart changes nothing. */
export interface RunPlan extends Binding, Needs {
  /** Uploads that a node names by their hash, as the editor leaves them. */
  sentFiles: (Omit<InputFile, "param" | "name"> & { sentAs: string })[];
  /** How long the caller lets its job run. */
  timeoutMs: number | null;
  /** What the caller calls the asset. */
  assetName: string | null;
  reseeding: Reseeding | null;
}

/**
 * Checks a caller's inputs and binds them, with an error for each bad or unknown one. A `fixed` run, as a review's
 * sample is, draws nothing at random and counts as the revision's first.
 */
export async function bindRun(
  db: Db,
  revision: StoredRevision,
  request: { inputs: Record<string, unknown>; preset?: string | null; poses?: string[] | null },
  fixed?: { time: Date; seed?: number; turn?: number },
): Promise<{ inputs: Inputs; binding: Binding }> {
  const prompt = requireRunnable(revision, "run");
  const { template, variables } = revision;
  const { params } = template;
  const { preset = null, poses = null } = request;
  const { values, style } = findPreset(template, preset) ?? {};
  const drawSeed = fixed ? () => fixed.seed ?? 0 : randomSeed;
  const { inputs, problems } = resolveInputs(template, { given: request.inputs, preset: values, drawSeed });
  if (poses) problems.push(...checkPoses(template, poses, inputs));
  const { files, missing } = await findFiles(db, template, inputs);
  if (problems.length + missing.length > 0) throw GessoError.listing("invalid_inputs", [...problems, ...missing]);

  // Passing a run's inputs again repeats its wildcards and its other seeds too.
  const given = params.find(({ type }) => type === "seed");
  const seed = given ? Number(BigInt.asUintN(50, BigInt(inputs[given.name] ?? 0))) : drawSeed();
  const draw = { ...(fixed ?? { time: new Date(), turn: await takeTurn(db, revision) }), seed, style, poses };
  const bound = bind({ ...template, prompt, variables }, inputs, draw);
  const drawn = { seed, drawnAt: draw.time.getTime(), turn: draw.turn };
  return {
    inputs,
    binding: {
      ...bound,
      warnings: findStrayTokens(bound.report?.final ?? "", template.policy),
      ...drawn,
      preset,
      files,
      askedPoses: poses,
    },
  };
}

/** Whether a failed gate may bring a run a new seed: its template asks for that, and nobody chose the seed. */
export function planReseeding(
  { template, variables }: StoredRevision,
  request: { inputs: Record<string, unknown>; preset?: string | null },
): Reseeding | null {
  if (!template.outputs.some(({ retries }) => retries)) return null;
  const values = findPreset(template, request.preset ?? null)?.values ?? {};
  const all = template.params.filter(({ type }) => type === "seed");
  const seeds = all
    .filter(
      (param) => (getOwn(request.inputs, param.name) ?? getOwn(values, param.name) ?? param.default) === undefined,
    )
    .map(({ name }) => name);
  const isDrawn = all.length > 0 ? seeds.length > 0 : variables.some(isControl);
  return isDrawn ? { seeds, tries: 0, discarded: [] } : null;
}

/** How many runs of a revision came before, if a control in it counts them. No two runs get the same answer. */
async function takeTurn(db: Db, revision: StoredRevision): Promise<number | undefined> {
  const { id, template, variables } = revision;
  const targets = template.params.flatMap((param) => param.targets);
  const isOpen = (at: Target) => !targets.some(({ node, input }) => node === at.node && input === at.input);
  if (!variables.some((variable) => countsRuns(variable) && isOpen(variable))) return undefined;
  const count = { where: { id }, data: { turns: { increment: 1 } }, select: { turns: true } } as const;
  if (!isSnapshot(revision)) return (await db.revision.update(count)).turns - 1;
  await storeSnapshot(db, revision);
  return (await db.snapshot.update(count)).turns - 1;
}

function randomSeed(): number {
  return Number(randomBytes(8).readBigUInt64BE() % BigInt(SEED_SPAN));
}

function findPreset({ presets }: Template, name: string | null): Preset | undefined {
  const preset = presets.find((candidate) => candidate.name === name);
  if (preset || name === null) return preset;
  const known = presets.length > 0 ? `It has ${presets.map((other) => other.name).join(", ")}.` : "It has none.";
  throw GessoError.listing("invalid_inputs", [
    { param: "preset", code: "unknown", message: `This template has no preset "${name}". ${known}` },
  ]);
}

async function findFiles(
  db: Db,
  { params }: Template,
  inputs: Inputs,
): Promise<{ files: InputFile[]; missing: Detail[] }> {
  const files: InputFile[] = [];
  const missing: Detail[] = [];
  for (const { name: param, type } of params.filter((each) => takesFile(each) && Object.hasOwn(inputs, each.name))) {
    const file = await db.file.findUnique({ where: { id: String(inputs[param]) } });
    if (!file) {
      missing.push({
        param,
        code: "invalid",
        message: `${param} is not the id of an upload. Send the file to POST /v1/files, and pass the id that it returns.`,
      });
    } else if (type !== "file" && !isPicture(file)) {
      missing.push({
        param,
        code: "invalid",
        message: `${param} must be a picture, and ${file.name} is damaged or is not one. Send a PNG, JPEG or WebP.`,
      });
    } else {
      const { id, name, extension, contentType, sha256 } = file;
      files.push({ param, id, name, extension, contentType, sha256, size: Number(file.size) });
    }
  }
  return { files, missing };
}

// ComfyUI reads BMP, which sharp cannot measure, and cannot read SVG, which has no size here.
function isPicture({ width, contentType }: Row.File): boolean {
  return width !== null || contentType === "image/bmp";
}
