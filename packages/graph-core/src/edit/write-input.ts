import { findClass, type NodeClass } from "../catalog/catalog.ts";
import { inputSpecs } from "../catalog/input-specs.ts";
import type { GraphNode, Input, Link } from "../graph/graph.ts";
import { presentValues } from "../graph/shapes.ts";
import { packSignature } from "../import/pack-signature.ts";
import { compact, getOwn, omit, setOwn, unlessEmpty } from "../json/records.ts";
import type { Target } from "../prompt/prompt.ts";
import { typesOverlap } from "../validate/socket-types.ts";
import { feedFrom } from "./dots.ts";
import type { EditContext } from "./edit.ts";
import { withDefaults } from "./new-node.ts";
import { same } from "./same.ts";
import type { Sheet } from "./sheet.ts";

/** Changes some fields of an input. The inputs that depend on it come and go, and an input left empty is removed. */
export function writeInput(sheet: Sheet, { node: id, input: name }: Target, part: Input): void {
  const before = sheet.node(id);
  const input = unlessEmpty(compact({ ...getOwn(before.inputs, name), ...part }));
  if (same(input, getOwn(before.inputs, name))) return;
  const after = { ...before, inputs: input ? { ...before.inputs } : omit(before.inputs, [name]) };
  if (input) setOwn(after.inputs, name, input);
  const { context } = sheet.draft;
  const nodeClass = sheet.kind(id) === "node" ? findClass(context.catalog, before.class) : undefined;
  const node = nodeClass ? reshaped({ before, after, name }, nodeClass, context) : after;
  for (const [key, { link }] of Object.entries(before.inputs))
    if (link && !getOwn(node.inputs, key)?.link) sheet.rewired.add(id).add(link.node);
  sheet.put(id, node);
}

/** Gives an input another source, or none. The wire keeps its reroute dots. */
export function writeLink(sheet: Sheet, to: Target, link: Link | undefined): void {
  const before = sheet.input(to);
  if (same(before?.link, link)) return;
  for (const id of [to.node, link?.node, before?.link?.node]) if (id !== undefined) sheet.rewired.add(id);
  if (!link) {
    sheet.vacated.push(to);
    feedFrom(sheet, to, undefined);
  }
  if (sheet.isEdge(to.node)) {
    const { outputs } = sheet.subgraph;
    sheet.setSubgraph({ outputs: outputs.map((own) => (own.name === to.input ? compact({ ...own, link }) : own)) });
  } else writeInput(sheet, to, link || before?.value !== undefined ? { link } : { link, type: undefined });
}

interface Change {
  before: GraphNode;
  after: GraphNode;
  name: string;
}

function reshaped({ before, after, name }: Change, nodeClass: NodeClass, context: EditContext): GraphNode {
  const specsOf = (node: GraphNode) => inputSpecs(nodeClass, presentValues(node));
  const old = specsOf(before);
  if (old === nodeClass.inputs) return after;
  const spec = old.find((own) => own.name === name);
  const [was, is] = [getOwn(before.inputs, name), getOwn(after.inputs, name)];
  const switches = spec?.children ? !was !== !is : (spec?.branches || spec?.formats) && was?.value !== is?.value;
  let node = after;
  if (switches) {
    const except = specsOf({ ...before, inputs: omit(before.inputs, [name]) }).map((own) => own.name);
    const children = old.map((own) => own.name).filter((own) => !except.includes(own));
    node = withDefaults({ ...after, inputs: omit(after.inputs, children) }, { nodeClass, context, except });
    for (const child of old.filter((own) => children.includes(own.name))) {
      const link = getOwn(before.inputs, child.name)?.link;
      const heir = link && specsOf(node).find((own) => own.name === child.name && typesOverlap(child.type, own.type));
      if (heir) setOwn(node.inputs, heir.name, { ...getOwn(node.inputs, heir.name), link });
    }
  }
  const inputs = node.signature && packSignature(node, nodeClass)?.inputs;
  return node.signature && inputs ? { ...node, signature: { ...node.signature, inputs } } : node;
}
