import { type Catalog, findClass, type InputSpec, type NodeClass } from "../catalog/catalog.ts";
import { inputSpecs } from "../catalog/input-specs.ts";
import { getOwn } from "../json/records.ts";
import { isLink, type Prompt, type PromptNode } from "../prompt/prompt.ts";

/** A node of a prompt, with what a catalog says of it. */
export interface IndexedNode {
  id: string;
  node: PromptNode;
  nodeClass: NodeClass | undefined;
  specs: InputSpec[];
  /** The nodes that feed it, in the order of its inputs. */
  sources: IndexedNode[];
}

/** A prompt's nodes by id. */
export type PromptIndex = ReadonlyMap<string, IndexedNode>;

/** Looks up each node's class, inputs and sources once, for every check to share. */
export function indexPrompt(prompt: Prompt, catalog: Catalog): PromptIndex {
  const index = new Map<string, IndexedNode>();
  for (const [id, node] of Object.entries(prompt)) {
    const nodeClass = findClass(catalog, node.class_type);
    index.set(id, { id, node, nodeClass, specs: nodeClass ? inputSpecs(nodeClass, node.inputs) : [], sources: [] });
  }
  for (const { node, sources } of index.values()) {
    for (const value of Object.values(node.inputs)) {
      const source = isLink(value) && index.get(value[0]);
      if (source) sources.push(source);
    }
  }
  return index;
}

/** The nodes that feed the inputs that a node's class declares, which are all that the server follows. */
export function declaredSources({ node, specs }: IndexedNode, index: PromptIndex): IndexedNode[] {
  return specs.flatMap(({ name, undeclared, branches }) => {
    const value = getOwn(node.inputs, name);
    return (!undeclared && !branches && isLink(value) && index.get(value[0])) || [];
  });
}

/** A node as artists know it: `KSampler (#3)`. */
export function labelOf(at: IndexedNode): string {
  return `${titleOf(at)} (#${at.id})`;
}

/** What a node is called. */
export function titleOf({ node }: IndexedNode): string {
  return node._meta?.title || node.class_type || "Node";
}
