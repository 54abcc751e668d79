import type { Catalog, Graph } from "@gesso/graph-core";
import { findClass, mergeCatalogs } from "@gesso/graph-core";
import type { Deps } from "../deps.ts";
import { lastCatalog } from "./last-catalog.ts";
import { orDown } from "./or-down.ts";

/**
 * Every class that the studio has anywhere, to read files and draw graphs with: the backends' own signatures first,
 * then the bundled ones. No backend is asked.
 */
export async function authoringCatalog(deps: Deps): Promise<Catalog> {
  return mergeCatalogs(...(await knownCatalogs(deps)));
}

/** The part of the authoring catalog that some graphs use. */
export async function catalogOfGraph(deps: Deps, ...graphs: Graph[]): Promise<Catalog> {
  const catalogs = await knownCatalogs(deps);
  const canvases = graphs.flatMap((graph) => [graph, ...Object.values(graph.subgraphs)]);
  const names = new Set(canvases.flatMap(({ nodes }) => Object.values(nodes).map((node) => node.class)));
  const classes = [...names].flatMap((name) => {
    const nodeClass = catalogs.map((catalog) => findClass(catalog, name)).find(Boolean);
    return nodeClass ? [[name, nodeClass] as const] : [];
  });
  return { listsFiles: false, classes: Object.fromEntries(classes) };
}

/** Each backend's last catalog, and then the bundled one. With `refresh` they are asked; one that is down gives its last. */
export async function knownCatalogs(deps: Deps, refresh = false): Promise<Catalog[]> {
  const { backends } = deps;
  const catalogs = await Promise.all(
    (await backends.registered()).map(({ name }) => {
      const last = () => lastCatalog(deps, name);
      return refresh ? orDown(async () => (await backends.get(name)).catalog(0), last) : last();
    }),
  );
  return [...catalogs.filter((catalog) => catalog !== undefined), backends.bundled];
}
