import type { Canvas, Catalog, Graph, Json, Link, Subgraph } from "@gesso/graph-core";
import { describeNode, isJsonObject, SUBGRAPH_INPUTS, stringifyJson } from "@gesso/graph-core";
import type { Template } from "@gesso/templates";
import { keyMasker } from "../files/key-masker.ts";
import type { Version } from "../files/open-version.ts";
import { oneLine } from "../print.ts";

/** A file's meaning as lines, in an order that edits leave alone, without layout or API keys. Each heading starts a line. */
export function outline(version: Version, catalog: Catalog): string[] {
  const { graph, template } = keyMasker([version], catalog)(version).source;
  const subgraphs = Object.entries(graph.subgraphs).sort(
    ([a, one], [b, other]) => inOrder(one.name, other.name) || inOrder(a, b),
  );
  return [
    ...(template ? outlineParts(template) : []),
    ...outlineCanvas(graph, graph, catalog),
    ...subgraphs.flatMap(([, subgraph]) => outlineCanvas(subgraph, graph, catalog)),
  ].map(oneLine);
}

const inOrder = new Intl.Collator("en", { numeric: true }).compare;

function outlineParts({ graph: _, params, outputs, presets, samples, policy, ...about }: Template): string[] {
  const block = (heading: string, fields: object) => [
    heading,
    ...Object.entries(fields)
      .sort(([a], [b]) => inOrder(a, b))
      .flatMap(([field, value]) =>
        isJsonObject(value)
          ? Object.entries(value).flatMap(([name, inner]) => valueLines(`${field}.${name}`, inner))
          : valueLines(field, value),
      ),
  ];
  return [
    ...block("Template", about),
    ...params.flatMap(({ name, targets, ...rest }) =>
      block(`Parameter ${name}`, { ...rest, targets: targets.map(({ node, input }) => `${node}.${input}`).join(", ") }),
    ),
    ...Object.entries({ Output: outputs, Preset: presets, Sample: samples }).flatMap(([part, list]) =>
      list.flatMap(({ name, ...rest }) => block(`${part} ${name}`, rest)),
    ),
    ...(policy ? block("Policy", policy) : []),
  ];
}

function outlineCanvas(canvas: Canvas | Subgraph, graph: Graph, catalog: Catalog): string[] {
  const ids = Object.keys(canvas.nodes).sort(inOrder);
  const described = new Map(ids.map((id) => [id, describeNode(canvas, id, graph, catalog)]));
  function source({ node, output }: Link): string {
    if (node === SUBGRAPH_INPUTS && "inputs" in canvas) return `input ${canvas.inputs[output]?.name ?? output}`;
    const { title = "Node", outputs = [] } = described.get(node) ?? {};
    return `${title} (#${node}) · ${outputs[output]?.name ?? output}`;
  }
  const inside = "name" in canvas ? `${canvas.name} › ` : "";
  const nodes = [...described].flatMap(([id, { title, inputs }]) => {
    const { class: className = "", mode } = canvas.nodes[id] ?? {};
    const kind = Object.hasOwn(graph.subgraphs, className) ? `subgraph ${graph.subgraphs[className]?.name}` : className;
    return [
      `${inside}${title} (#${id})${kind === title ? "" : ` ${kind}`}`,
      ...(mode ? [`  ${mode}`] : []),
      ...inputs.flatMap(({ name, value, link, control }) => [
        ...(link ? [`  ${name} ← ${source(link)}`] : value === undefined ? [] : valueLines(name, value)),
        ...(control && !link ? [`  ${name} after each run: ${control}`] : []),
      ]),
    ];
  });
  if (!("name" in canvas)) return nodes;
  const inputs = canvas.inputs.map(({ name, type }) => `  input ${name}: ${type}`);
  const outputs = canvas.outputs.map(({ name, link }) => `  output ${name}${link ? ` ← ${source(link)}` : ""}`);
  return [`Subgraph ${canvas.name}`, ...inputs, ...outputs, ...nodes];
}

function valueLines(name: string, value: Json): string[] {
  if (typeof value !== "string" || !value.includes("\n")) return [`  ${name}: ${stringifyJson(value)}`];
  return [`  ${name}:`, ...value.split(/\r?\n/).map((line) => `    | ${line}`)];
}
