import { type Catalog, findClass } from "../catalog/catalog.ts";
import type { Graph } from "../graph/graph.ts";
import { compact } from "../json/records.ts";
import { DEFAULT_LIMITS, type Limits } from "../limits.ts";
import type { Prompt, Target } from "../prompt/prompt.ts";
import type { Dependencies, Dependency, FileDependency, ModelDependency, Use } from "./dependencies.ts";
import { findPacks } from "./find-packs.ts";
import { identifyPack, packKey } from "./identify-pack.ts";
import { modelFolder, withSlashes } from "./model-folder.ts";
import { modelHints } from "./model-hints.ts";
import { type NamedFile, namedFiles } from "./named-files.ts";
import { type SurveyedNode, surveyNodes } from "./survey-nodes.ts";

/** How `findDependencies` reads a graph. */
export interface DependencyOptions {
  /** The prompt that runs, if there is one. Its nodes and values win over the graph's. */
  prompt?: Prompt | null;
  /** Inputs that every run gives a value, so that the saved one is not needed. */
  supplied?: Target[];
  limits?: Limits;
}

/** Lists what a workflow needs, even one that cannot be compiled. `catalog` only gives signatures: nothing is judged. */
export function findDependencies(graph: Graph, catalog: Catalog, options: DependencyOptions = {}): Dependencies {
  const nodes = surveyNodes(graph, catalog, options.limits ?? DEFAULT_LIMITS, options.prompt);
  const feeding = feedingOutputs(nodes, catalog);
  const { packs, coreNodes, unknownNodes, paidNodes } = findPacks(nodes, graph, catalog);
  const supplied = new Set(options.supplied?.map(({ node, input }) => JSON.stringify([node, input])));
  const hintFor = modelHints(graph);
  const found = { model: new Map<string, ModelDependency>(), embedding: new Map<string, ModelDependency>() };
  const files = new Map<string, FileDependency>();

  for (const surveyed of nodes) {
    const { id, title, node } = surveyed;
    for (const file of namedFiles(surveyed, findClass(catalog, node.class))) {
      const { kind, name, input, inferred } = file;
      const replaced = kind !== "embedding" && supplied.has(JSON.stringify([id, input])) ? "parameter" : undefined;
      const unused = file.row === "off" ? "off" : feeding.has(id) ? undefined : "unconnected";
      const use = compact<Use>({
        node: id,
        title,
        class: node.class,
        input,
        idle: surveyed.idle ?? replaced ?? unused,
      });
      if (kind === "file") {
        add(files, inputFile(file), use);
        continue;
      }
      const folder = folderOf(file, surveyed, catalog);
      const hint = hintFor(kind === "embedding" && !/\.\w+$/.test(name) ? `${name}.safetensors` : name, node, folder);
      add(found[kind], { name, ...hint, folder: folder ?? hint.folder, inferred }, use);
    }
  }
  return {
    packs: byName(packs),
    coreNodes: byName(coreNodes),
    unknownNodes: byName(unknownNodes),
    models: byName([...found.model.values()]),
    embeddings: byName([...found.embedding.values()]),
    files: byName([...files.values()]),
    paidNodes: byName(paidNodes.map((paid) => unlessUnconnected(paid, feeding))),
  };
}

/** ComfyUI wants every node's class, but runs only what feeds an output. With no output, as in a blueprint, all counts. */
function feedingOutputs(nodes: SurveyedNode[], catalog: Catalog): Set<string> {
  const active = new Map(nodes.filter(({ idle }) => !idle).map((node) => [node.id, node]));
  const classOf = ({ node }: SurveyedNode) => findClass(catalog, node.class);
  if (![...active.values()].some((node) => classOf(node)?.isOutput)) return new Set(active.keys());
  const mayBeOutputs = [...active.values()].filter((node) => classOf(node)?.isOutput || !classOf(node));
  const reached = new Set(mayBeOutputs.map(({ id }) => id));
  for (const id of reached) for (const source of active.get(id)?.sources ?? []) reached.add(source);
  return reached;
}

function unlessUnconnected({ name, uses: all }: Dependency, feeding: Set<string>): Dependency {
  const uses = all.map((use): Use => (use.idle || feeding.has(use.node) ? use : { ...use, idle: "unconnected" }));
  return { name, needed: uses.some(({ idle }) => !idle), uses };
}

function folderOf({ kind, name, input, row }: NamedFile, { node }: SurveyedNode, catalog: Catalog): string | undefined {
  if (kind === "embedding") return "embeddings";
  if (row) return "loras";
  const pack = identifyPack(node, catalog);
  const folder = modelFolder({ class: node.class, input, pack: pack?.isCore ? undefined : packKey(pack?.name ?? "") });
  // The VAE loader lists the small preview decoders too.
  return folder === "vae" && /^(light)?tae(sd|f\d|hv|w\d|hy|ltx)/.test(name) ? "vae_approx" : folder;
}

function inputFile({ name: saved, inferred }: NamedFile): Pick<FileDependency, "name" | "folder"> {
  const folder = (["input", "output", "temp"] as const).find((each) => saved.endsWith(` [${each}]`));
  const name = folder ? saved.slice(0, -folder.length - 3) : saved;
  return { name, folder: folder ?? (inferred && /^(\/|[a-z]:|\\)/i.test(name) ? undefined : "input") };
}

function add<T extends ModelDependency | FileDependency>(
  found: Map<string, T>,
  file: Omit<T, "needed" | "uses">,
  use: Use,
): void {
  const key = JSON.stringify([file.folder, withSlashes(file.name)]);
  const earlier = found.get(key);
  const uses = earlier?.uses ?? [];
  uses.push(use);
  found.set(key, { ...compact(file), ...earlier, needed: earlier?.needed || !use.idle, uses } as T);
}

function byName<T extends Dependency>(list: T[]): T[] {
  return list.sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
}
