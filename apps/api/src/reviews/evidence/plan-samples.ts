import { getOwn } from "@gesso/graph-core";
import type { Inputs, Param, Sample, Value } from "@gesso/templates";
import { checkValue, takesFile, valueAt } from "@gesso/templates";
import { findSentInput } from "../../backends/input-files.ts";
import type { StoredRevision } from "../../registry/revision-store.ts";
import type { Db } from "../../storage/database.ts";

/** What one revision is asked for. */
export interface Ask {
  revision: StoredRevision;
  inputs: Inputs;
  preset?: string;
}

/** One sample, as each revision is asked for it. */
export interface PlannedSample {
  name: string;
  before: Ask | null;
  after: Ask;
}

const IMPROVISED: Sample = { name: "Defaults", inputs: {} };
const MOST_STYLES = 4;

/**
 * Asks both revisions for the same things: each sample of the later one, and those that it dropped, so that deleting a
 * sample hides nothing. Whatever a sample leaves to a default or a preset, each revision takes from its own.
 */
export async function planSamples(
  db: Db,
  before: StoredRevision | null,
  after: StoredRevision,
): Promise<PlannedSample[]> {
  const own = after.template.samples;
  const dropped = (before?.template.samples ?? []).filter(({ name }) => !own.some((sample) => sample.name === name));
  const written = [
    ...(own.length + dropped.length > 0 ? own : [IMPROVISED]).map((sample) => ({ sample, holder: after })),
    ...restyled(before, after).map((sample) => ({ sample, holder: after })),
    ...dropped.map((sample) => ({ sample, holder: before ?? after })),
  ];
  const planned: PlannedSample[] = [];
  for (const { sample, holder } of written) {
    const source = { revision: holder, inputs: sample.inputs, preset: sample.preset };
    const ask = (revision: StoredRevision) =>
      askOf(db, revision, { source, name: sample.name, seeded: before ?? after });
    planned.push({ name: sample.name, before: before && (await ask(before)), after: await ask(after) });
  }
  return planned;
}

/** A sample for each preset whose style has changed and which no sample shows. */
function restyled(before: StoredRevision | null, { template: { presets, samples } }: StoredRevision): Sample[] {
  const earlier = before?.template.presets ?? presets;
  return presets
    .filter(({ name, style }) => style !== earlier.find((preset) => preset.name === name)?.style)
    .map(({ name }) => ({ name: `Style ${name}`, preset: name, inputs: {} }))
    .filter((shown) => !samples.some(({ name, preset }) => preset === shown.preset || name === shown.name))
    .slice(0, MOST_STYLES);
}

async function askOf(
  db: Db,
  revision: StoredRevision,
  { source, name, seeded }: { source: Ask; name: string; seeded: StoredRevision },
): Promise<Ask> {
  const { params, samples } = revision.template;
  const preset = presetValues(revision, source.preset);
  const given = { ...(preset ? {} : presetValues(source.revision, source.preset)), ...source.inputs };
  const ownSample = samples.find((sample) => sample.name === name)?.inputs ?? {};
  const inputs: Inputs = {};
  for (const param of params) {
    const partner = findPartner(param, revision, source.revision);
    let value = partner ? getOwn(given, partner.name) : getOwn(ownSample, param.name);
    if (value === undefined && getOwn(preset ?? {}, param.name) === undefined) {
      // ComfyUI saves a new seed after every run. The earlier revision's stays put, and so its pictures can be reused.
      if (param.type === "seed") value = sharedSeed(param, revision, seeded);
      else if (param.default === undefined) value = await widgetValue(db, param, revision);
    }
    if (value !== undefined) inputs[param.name] = value;
  }
  return { revision, inputs, preset: preset && source.preset };
}

function presetValues({ template }: StoredRevision, name: string | undefined): Inputs | undefined {
  return template.presets.find((preset) => preset.name === name)?.values;
}

/** The same parameter in another revision: by its name or, if it was renamed, by where it goes. */
function findPartner({ name, targets }: Param, own: StoredRevision, other: StoredRevision): Param | undefined {
  const isGone = (param: Param) => !own.template.params.some((each) => each.name === param.name);
  const shares = (param: Param) =>
    param.targets.some((a) => targets.some((b) => a.node === b.node && a.input === b.input));
  const { params } = other.template;
  return params.find((param) => param.name === name) ?? params.find((param) => isGone(param) && shares(param));
}

function sharedSeed(param: Param, own: StoredRevision, seeded: StoredRevision): Value {
  const partner = findPartner(param, own, seeded) ?? param;
  const candidates = [partner.default, heldValue(partner, seeded), param.default, heldValue(param, own)];
  // Some nodes read a negative seed as "choose one yourself".
  const isFixed = (value: unknown) => (typeof value === "number" || typeof value === "bigint") && value >= 0;
  const checked = candidates.filter(isFixed).map((value) => checkValue(param, value));
  return checked.find((each) => "value" in each)?.value ?? (param.min !== undefined && param.min > 0 ? param.min : 0);
}

async function widgetValue(db: Db, param: Param, revision: StoredRevision): Promise<Value | undefined> {
  const held = heldValue(param, revision);
  if (takesFile(param)) return (await findSentInput(db, held))?.id;
  const checked = checkValue(param, held);
  return "value" in checked ? checked.value : undefined;
}

function heldValue({ targets: [target] }: Param, { prompt }: StoredRevision): unknown {
  return prompt && target ? valueAt(prompt, target) : undefined;
}
