import { type Catalog, findClass } from "../catalog/catalog.ts";
import { publishedReplacements, replacementOf } from "../catalog/retired.ts";
import { compact } from "../json/records.ts";
import { BackendFiles } from "./backend-files.ts";
import type { Dependencies, Dependency, PackDependency, Status, Use } from "./dependencies.ts";
import { packKey } from "./identify-pack.ts";

/**
 * Says which dependencies a backend has. A catalog that is not a real backend's own, such as the bundled one, leaves
 * every status `unknown`, and only marks the nodes that it cannot resolve.
 */
export function checkDependencies(dependencies: Dependencies, catalog: Catalog): Dependencies {
  const lists = new BackendFiles(catalog);
  const installed = new Set(Object.values(catalog.classes).flatMap(({ pack }) => (pack ? packKey(pack) : [])));
  const judged = <T extends { status: Status }>(verdict: T) =>
    catalog.listsFiles ? verdict : { status: "unknown" as const };

  // Such a server runs a retired class as its successor.
  const isSwapped = (name: string) =>
    catalog.listsFiles && Object.hasOwn(publishedReplacements(catalog), name) && replacementOf(name, catalog);

  function byClass<T extends Dependency>(dependency: T): T {
    const uses = dependency.uses.map((use) =>
      use.idle === "editor" || findClass(catalog, use.class) ? use : { ...use, unresolved: true },
    );
    const lacks = uses.some(({ unresolved, idle }) => unresolved && !(idle && dependency.needed));
    return { ...dependency, uses, ...judged({ status: lacks ? "missing" : "present" }) };
  }

  function checkPack(pack: PackDependency): PackDependency {
    const checked = byClass(pack);
    if (!catalog.listsFiles) return checked;
    const isInstalled =
      [pack.name, pack.repository].some((name) => name && installed.has(packKey(name))) ||
      pack.uses.some((use) => findClass(catalog, use.class));
    // A pack with no server classes at all leaves no trace in a catalog.
    if (pack.uses.every(isForEditor)) return { ...checked, status: isInstalled ? "present" : "unknown" };
    return checked.status === "missing" && isInstalled ? { ...checked, outdated: true } : checked;
  }

  return {
    packs: dependencies.packs.map(checkPack),
    coreNodes: dependencies.coreNodes
      .filter(({ name }) => !findClass(catalog, name) && !isSwapped(name))
      .map((core) => compact({ ...byClass(core), replacedBy: replacementOf(core.name, catalog)?.class })),
    unknownNodes: dependencies.unknownNodes.map(byClass),
    models: dependencies.models.map((model) => ({ ...model, ...judged(lists.model(model)) })),
    embeddings: dependencies.embeddings.map((embedding) => ({ ...embedding, ...judged(lists.embedding(embedding)) })),
    files: dependencies.files.map((file) => ({ ...file, ...judged(lists.file(file)) })),
    paidNodes: dependencies.paidNodes.map(byClass),
  };
}

function isForEditor({ idle }: Use): boolean {
  return idle === "editor";
}
