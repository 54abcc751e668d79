import { type Graph, isJsonObject, type Json } from "@gesso/graph-core";
import type { Place } from "@gesso/graph-core/compare";
import type { Template, TemplateChange } from "@gesso/templates";
import { locate } from "../graph/scope.ts";
import type { Era } from "./comparison.ts";
import type { Entry } from "./entry.ts";
import { promotedSite } from "./find-sites.ts";
import type { Pairing } from "./pairing.ts";

/** The parts of a template that point at nodes. */
export type Pointers = Pick<Template, "params" | "outputs">;

/** An entry to fly to for each change of a template that has a node: a parameter's target, an output's, a model's loader. */
export function templateEntries(pairing: Pairing, earlier: Pointers | undefined): Map<TemplateChange, Entry> {
  const { diff } = pairing.comparison;
  const changes = "template" in diff ? diff.template : [];
  return new Map(
    changes.flatMap((change) => {
      const found = findPlace(pairing, change, earlier);
      if (!found?.place) return [];
      const { part, name, field, type: sign, summary } = change;
      const partner = pairing.partner(found.era, found.place) ?? null;
      const [before, after] = found.era === "before" ? [found.place, partner] : [partner, found.place];
      const key = ["template", part, name, field ?? sign].join(".");
      const entry: Entry = { key, type: "value", sign, before, after, title: name ?? "", text: summary, summary };
      return [[change, entry] as const];
    }),
  );
}

function findPlace(pairing: Pairing, change: TemplateChange, earlier: Pointers | undefined) {
  const { part, name, field, type, from, to } = change;
  const era: Era = type === "removed" ? "before" : "after";
  if (part === "model") return { era, place: findLoader(pairing.comparison[era], name) };
  if (part !== "param" && part !== "output") return undefined;
  if (field === null) return { era, place: placeOf(pairing, era, to ?? from) };
  if (field === "targets" || field === "node")
    return { era: "after" as const, place: placeOf(pairing, "after", { [field]: to ?? null }) };
  const parts = part === "param" ? earlier?.params : earlier?.outputs;
  const was = parts?.find((each) => each.name === name);
  return { era: "before" as const, place: placeOf(pairing, "before", was) };
}

/** Where a parameter's first target or an output's node is drawn. A promoted widget is on its instance. */
export function placeOf(pairing: Pairing, era: Era, part: Json | undefined): Place | undefined {
  const target = isJsonObject(part) && Array.isArray(part.targets) ? part.targets[0] : part;
  if (!isJsonObject(target) || typeof target.node !== "string") return undefined;
  const source = locate(pairing.comparison[era], {}, target.node);
  if (!source) return undefined;
  const subgraph = source.path.reduce<string | null>(
    (outer, instance) => pairing.canvas(era, outer)?.nodes[instance]?.class ?? null,
    null,
  );
  const { input } = target;
  if (typeof input !== "string") return { subgraph, node: source.node };
  const site = promotedSite(pairing, era, { subgraph, node: source.node, input }, target.node);
  return { subgraph: site.subgraph, node: site.node ?? source.node };
}

function findLoader(graph: Graph, model: string | null): Place | undefined {
  const isModel = (value: Json | undefined) =>
    typeof value === "string" && value.replaceAll("\\", "/") === model?.replaceAll("\\", "/");
  for (const [subgraph, canvas] of [[null, graph] as const, ...Object.entries(graph.subgraphs)])
    for (const [node, { inputs }] of Object.entries(canvas.nodes))
      if (Object.values(inputs).some(({ value }) => isModel(value))) return { subgraph, node };
  return undefined;
}
