import type { Catalog, Graph, GraphNode, Source, Target } from "@gesso/graph-core";
import { removeSecrets } from "@gesso/graph-core";
import { fixTemplate } from "../fix-template.ts";
import type { Inputs } from "../params/param.ts";
import { parseTemplate, type Template } from "../template.ts";
import { editTemplate } from "./edit-template.ts";
import { fillSamples } from "./fill-samples.ts";
import { removeParam } from "./named-parts.ts";
import { Places } from "./places.ts";
import type { Remedy } from "./problem.ts";
import { readWidget } from "./read-widget.ts";
import { removeTarget } from "./retarget.ts";
import { secretsIn } from "./secrets-in.ts";
import { setWidgets } from "./set-widgets.ts";

/** The template with one problem settled. A refusal throws `WorkflowError`. */
export function applyRemedy(template: Template, remedy: Remedy, catalog: Catalog): Template {
  const places = new Places(template.graph, catalog);
  const { outputs, samples } = template;
  switch (remedy.type) {
    case "fix":
    case "replace":
      return fixTemplate(template, [remedy.fix], { catalog });
    case "edit":
      return editTemplate(template, remedy.edit, { catalog, path: remedy.path }).template;
    case "value": {
      const { target, value } = remedy;
      const place = places.placeOf(target);
      if (!place || readWidget(places, target)) return setWidgets(template, [{ ...target, value }], catalog);
      const edit = { type: "set", node: place.node, input: place.input, value } as const;
      return editTemplate(template, edit, { catalog, path: place.path }).template;
    }
    case "renameInput": {
      const node = places.nodeAt(remedy.at);
      if (!node) return template;
      const inputs = Object.entries(node.inputs).map(([name, input]) => [
        name === remedy.from ? remedy.to : name,
        input,
      ]);
      const graph = withNode(places, remedy.at, { ...node, inputs: Object.fromEntries(inputs) });
      // Every instance of a subgraph has that node.
      const isRenamed = ({ node: flatId, input }: Target) => {
        const at = input === remedy.from ? places.locate(flatId) : undefined;
        return at?.node === remedy.at.node && places.canvasAt(at.path) === places.canvasAt(remedy.at.path);
      };
      const params = template.params.map((param) => ({
        ...param,
        targets: param.targets.map((target) => (isRenamed(target) ? { ...target, input: remedy.to } : target)),
      }));
      return { ...template, graph, params };
    }
    case "removeParam":
      return removeParam(template, remedy.name);
    case "removeTarget":
      return removeTarget(template, remedy);
    case "removeOutput":
      return { ...template, outputs: outputs.filter(({ name }) => name !== remedy.name) };
    case "removeSample":
      return { ...template, samples: samples.filter(({ name }) => name !== remedy.name) };
    case "dropPreset": {
      const freed = samples.map((sample) =>
        sample.name === remedy.name ? { name: sample.name, inputs: sample.inputs } : sample,
      );
      return fillSamples({ ...template, samples: freed }, catalog);
    }
    case "dropValue":
      return fillSamples(dropValue(template, remedy), catalog);
    case "fillSamples":
      return fillSamples(template, catalog);
    case "removeSecrets": {
      const { document, values } = secretsIn(template, catalog);
      return values.length > 0 ? parseTemplate(removeSecrets(document, values)) : template;
    }
    case "retarget":
    case "keepFile":
      return template;
  }
}

function dropValue(template: Template, { part, name, param }: Extract<Remedy, { type: "dropValue" }>): Template {
  const { presets, samples, policy } = template;
  const less = (values: Inputs) => Object.fromEntries(Object.entries(values).filter(([key]) => key !== param));
  if (part === "preset")
    return {
      ...template,
      presets: presets.map((each) => (each.name === name ? { ...each, values: less(each.values) } : each)),
    };
  if (part === "sample")
    return {
      ...template,
      samples: samples.map((each) => (each.name === name ? { ...each, inputs: less(each.inputs) } : each)),
    };
  return { ...template, policy: { ...policy, exempt: policy?.exempt?.filter((each) => each !== param) ?? [] } };
}

function withNode(places: Places, { path, node: id }: Source, node: GraphNode): Graph {
  const { graph } = places;
  const instance = path.at(-1);
  if (instance === undefined) return { ...graph, nodes: { ...graph.nodes, [id]: node } };
  const owner = places.nodeAt({ path: path.slice(0, -1), node: instance })?.class;
  const subgraphs = Object.entries(graph.subgraphs).map(([key, inner]) => [
    key,
    key === owner ? { ...inner, nodes: { ...inner.nodes, [id]: node } } : inner,
  ]);
  return { ...graph, subgraphs: Object.fromEntries(subgraphs) };
}
