import { type Catalog, findClass } from "../catalog/catalog.ts";
import { replacementOf } from "../catalog/retired.ts";
import type { Graph } from "../graph/graph.ts";
import { asArray, asObject, asString } from "../json/json.ts";
import { append, compact, getOwn } from "../json/records.ts";
import type { Dependencies, Dependency, PackDependency, Use } from "./dependencies.ts";
import { identifyPack, type PackIdentity, packKey } from "./identify-pack.ts";
import type { SurveyedNode } from "./survey-nodes.ts";

type Classes = Pick<Dependencies, "packs" | "coreNodes" | "unknownNodes" | "paidNodes">;

/** All that is known of where one class, or one pack, comes from. */
interface Origin {
  identities: PackIdentity[];
  uses: Use[];
}

/** A subgraph instance whose definition is not in the file has this for a class. */
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

/** Sorts the classes that some nodes use by where they come from. */
export function findPacks(nodes: SurveyedNode[], graph: Graph, catalog: Catalog): Classes {
  const byClass = new Map<string, SurveyedNode[]>();
  for (const each of nodes.flatMap((node) => withGroupMembers(node, graph))) append(byClass, each.node.class, each);
  const found: Classes = { packs: [], coreNodes: [], unknownNodes: [], paidNodes: [] };
  const fromPacks: Origin[] = [];
  for (const [name, users] of byClass) {
    const uses = users.map(({ id, title, idle }) => compact({ node: id, title, class: name, idle }));
    const identities = UUID.test(name) ? [] : users.flatMap(({ node }) => identifyPack(node, catalog) ?? []);
    const ofPacks = identities.filter(({ isCore }) => !isCore);
    if (findClass(catalog, name)?.paid) found.paidNodes.push(dependency(name, uses));
    if (ofPacks.length > 0) fromPacks.push({ identities: ofPacks, uses });
    else if (identities.length === 0 && !replacementOf(name, catalog)) found.unknownNodes.push(dependency(name, uses));
    else if (uses.some(({ idle }) => idle !== "editor"))
      found.coreNodes.push({ ...dependency(name, uses), versions: versionsOf(identities) });
  }
  return { ...found, packs: joinSpellings(fromPacks).map(toPack) };
}

/** Something with its uses, which is needed unless all of them are idle. */
export function dependency(name: string, uses: Use[]): Dependency {
  return { name, needed: uses.some(({ idle }) => !idle), uses };
}

/** A legacy group node stands for the nodes of its definition. */
function withGroupMembers(group: SurveyedNode, graph: Graph): SurveyedNode[] {
  const name = /^workflow[>/](.*)/s.exec(group.node.class)?.[1];
  const definition = name === undefined ? undefined : getOwn(asObject(asObject(graph.carried?.extra).groupNodes), name);
  const members = asArray(asObject(definition).nodes).map(asObject);
  if (members.length === 0) return [group];
  return members.map(({ type, properties = {} }) => ({
    ...group,
    idle: type === "PrimitiveNode" || type === "Reroute" || type === "Note" ? "editor" : group.idle,
    node: { class: asString(type) ?? "", carried: { properties } },
  }));
}

/** Classes that share any spelling of a pack are of one pack. */
function joinSpellings(classes: Origin[]): Origin[][] {
  const parents = new Map<string, string>();
  const rootOf = (key: string): string => {
    let root = key;
    for (let parent = parents.get(root); parent !== undefined; parent = parents.get(root)) root = parent;
    if (root !== key) parents.set(key, root);
    return root;
  };
  const keysOf = ({ identities }: Origin) =>
    identities.flatMap(({ registryId, folder, repository }) =>
      [registryId, folder, repository].flatMap((name) => (name ? packKey(name) : [])),
    );
  for (const origin of classes) {
    const [first = "", ...others] = new Set(keysOf(origin).map(rootOf));
    for (const other of others) parents.set(other, first);
  }
  const packs = new Map<string, Origin[]>();
  for (const origin of classes) append(packs, rootOf(keysOf(origin)[0] ?? ""), origin);
  return [...packs.values()];
}

function toPack(classes: Origin[]): PackDependency {
  const identities = classes.flatMap((origin) => origin.identities);
  const [registryId, folder, repository] = (["registryId", "folder", "repository"] as const).map(
    (field) => identities.find((identity) => identity[field])?.[field],
  );
  const uses = classes.flatMap((origin) => origin.uses);
  const name = registryId ?? folder ?? repository ?? "";
  return compact({ ...dependency(name, uses), registryId, repository, versions: versionsOf(identities) });
}

function versionsOf(identities: PackIdentity[]): string[] {
  const versions = new Set(identities.flatMap(({ version }) => version ?? []));
  return [...versions].sort((a, b) => a.localeCompare(b, "en", { numeric: true }));
}
