import type { Environment, InstalledPack, ModelFile } from "@gesso/comfy";
import { type Catalog, packKey, parseJson, readCatalog, writeCatalog } from "@gesso/graph-core";
import type { Connection } from "../connection.ts";
import type { Inventory } from "../views.ts";

/** All that a backend had at one time. Null stands for what it does not tell. */
export interface Survey extends Omit<Environment, "devices"> {
  devices: string[];
  packs: Inventory["packs"];
  models: ModelFile[] | null;
  /** As `writeCatalog` gives it. */
  catalog: string | null;
}

// A page and a command that ask at once share one answer.
const AGE_MS = 1000;

/** Asks a backend what it has. `bundled` is what stands in for a catalog that it cannot give. */
export async function takeSurvey(connection: Connection, bundled: Catalog): Promise<Survey> {
  const { client } = connection;
  await client.connect();
  const [{ devices, ...versions }, catalog, models, installed] = await Promise.all([
    client.environment(),
    connection.catalog(AGE_MS),
    connection.models(undefined, AGE_MS),
    client.inspection.packs(),
  ]);
  const isOwn = catalog !== bundled;
  return {
    ...versions,
    devices: devices.map(({ name }) => name),
    packs: isOwn ? listPacks(catalog, installed ?? []) : null,
    models: models?.toSorted((a, b) => a.folder.localeCompare(b.folder) || a.name.localeCompare(b.name)) ?? null,
    catalog: isOwn ? writeCatalog(catalog) : null,
  };
}

/** The catalog in a survey. */
export function catalogOf({ catalog }: Survey): Catalog | undefined {
  return catalog === null ? undefined : readCatalog(parseJson(catalog));
}

/** The catalog tells which packs loaded, and Manager their versions and those that did not load. */
function listPacks({ classes }: Catalog, installed: InstalledPack[]): Inventory["packs"] {
  const packs = new Map(installed.map(({ name, version }) => [packKey(name), { name, version, nodeClasses: 0 }]));
  for (const { pack: name } of Object.values(classes)) {
    if (!name) continue;
    const { version = null, nodeClasses = 0 } = packs.get(packKey(name)) ?? {};
    packs.set(packKey(name), { name, version, nodeClasses: nodeClasses + 1 });
  }
  return [...packs.values()].sort((a, b) => a.name.localeCompare(b.name));
}
