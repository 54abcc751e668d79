import { type Catalog, findClass, getOwn, modelFolder, type NodeClass, type Prompt, packKey } from "@gesso/graph-core";
import type { Connection } from "../../backends/connection.ts";
import { findNeeds, type Needs } from "../find-needs.ts";
import { hashData, type RunEnvironment } from "./run-environment.ts";

// Listing a folder walks it, which a batch must not cause for every run.
const MODELS_AGE_MS = 3000;

const signatures = new WeakMap<NodeClass, string>();

/** What a prompt would run on, on a backend as it is now. The prompt must have that backend's spelling of paths. */
export async function surveyEnvironment(connection: Connection, prompt: Prompt): Promise<RunEnvironment> {
  const { client } = connection;
  const catalog = await connection.catalog();
  const needs = findNeeds(prompt, catalog);
  const [system, installed, models, files] = await Promise.all([
    client.environment({ reuse: true }),
    needs.packs.length > 0 ? connection.packs() : null,
    Promise.all(needs.models.map((model) => stampModel(connection, { prompt, catalog }, model))),
    Promise.all(needs.heldFiles.map(({ name }) => stampFile(connection, name))),
  ]);
  const versionOf = (pack: string) => installed?.find(({ name }) => packKey(name) === packKey(pack))?.version ?? null;
  const classes = [...new Set(Object.values(prompt).map(({ class_type }) => class_type))];
  return {
    kind: client.kind,
    ...system,
    packs: byName(needs.packs.map((name) => ({ name, version: versionOf(name) }))),
    models: byName(models),
    files: byName(files),
    signatures: Object.fromEntries(classes.sort().map((name) => [name, signatureOf(findClass(catalog, name))])),
  };
}

async function stampModel(
  connection: Connection,
  { prompt, catalog }: { prompt: Prompt; catalog: Catalog },
  { node, input, name }: Needs["models"][number],
): Promise<RunEnvironment["models"][number]> {
  const type = getOwn(prompt, node)?.class_type ?? "";
  const pack = findClass(catalog, type)?.pack;
  const folder = modelFolder({ class: type, input, pack: pack && packKey(pack) });
  const file = (await connection.models(folder, MODELS_AGE_MS))?.find((each) => each.name === name);
  return { name, size: file?.size ?? null, modified: file?.modified ?? null };
}

async function stampFile({ client }: Connection, name: string): Promise<RunEnvironment["files"][number]> {
  const file = await client.inspectInput(name);
  return typeof file === "string" ? { name, size: null, stamp: null } : { name, ...file };
}

/** Lists of files are left out, or every new model would count as a change to its loader. */
function signatureOf(nodeClass: NodeClass | undefined): string {
  if (!nodeClass) return "";
  const known = signatures.get(nodeClass);
  if (known) return known;
  const inputs = nodeClass.inputs.map(({ name, type, optional, options, default: value }) =>
    options ? [name, type, optional ?? false] : [name, type, optional ?? false, value ?? null],
  );
  const signature = hashData([inputs, nodeClass.outputs.map(({ type }) => type)]).slice(0, 12);
  signatures.set(nodeClass, signature);
  return signature;
}

function byName<Item extends { name: string }>(items: Item[]): Item[] {
  return [...new Map(items.map((item) => [item.name, item])).values()].sort((a, b) => (a.name < b.name ? -1 : 1));
}
