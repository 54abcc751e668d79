import { isLink, type Prompt, type PromptNode } from "@gesso/graph-core";
import type { Output } from "../template.ts";
import type { Assignment } from "./assign.ts";
import type { Param } from "./param.ts";

const copyId = (node: string, index: number) => `${node}.pose${index + 1}`;

/** The node of which one is a copy for a pose, or else itself. */
export function originalOf(node: string): string {
  return node.replace(/\.pose\d+$/, "");
}

/** The poses of a run, and the outputs that get a frame for each. A caller's poses replace the template's. */
export function findPoses(outputs: Output[], asked?: string[] | null): { poses: string[]; nodes: string[] } {
  const posed = outputs.filter(({ pipeline }) => (asked ? pipeline?.frames : pipeline?.frames?.poses));
  return { poses: asked ?? posed[0]?.pipeline?.frames?.poses ?? [], nodes: posed.map(({ node }) => node) };
}

/**
 * One prompt that draws every pose: all that lies between the text and the savers is there once for each. Loaders and
 * latents are shared, and each sampler has the same seed. The first pose keeps the nodes' own ids, and `further`
 * has the texts of each other.
 */
export function repeatForPoses(
  prompt: Prompt,
  { param, further, savers }: { param: Param; further: Assignment[][]; savers: string[] },
): Prompt {
  const repeated = nodesBetween(prompt, { from: param.targets.map(({ node }) => node), to: savers });
  const copies = further.flatMap((texts, at) =>
    Object.entries(prompt)
      .filter(([id]) => repeated.has(id))
      .map(([id, node]): [string, PromptNode] => {
        const inputs = Object.entries(node.inputs).map(([input, value]) => {
          const text = texts.find((target) => target.node === id && target.input === input);
          if (text) return [input, text.value];
          return [input, isLink(value) && repeated.has(value[0]) ? [copyId(value[0], at + 1), value[1]] : value];
        });
        const title = `${node._meta?.title ?? node.class_type}, pose ${at + 2}`;
        return [copyId(id, at + 1), { ...node, inputs: Object.fromEntries(inputs), _meta: { title } }];
      }),
  );
  return { ...prompt, ...Object.fromEntries(copies) };
}

/** A node, and its copy for each further pose. */
export function withCopies(prompt: Prompt, node: string): string[] {
  const nodes = [node];
  while (Object.hasOwn(prompt, copyId(node, nodes.length))) nodes.push(copyId(node, nodes.length));
  return nodes;
}

/** Parameters whose targets take in the copies for poses. */
export function posedParams(prompt: Prompt, params: Param[]): Param[] {
  return params.map((param) => ({
    ...param,
    targets: param.targets.flatMap(({ node, input }) => withCopies(prompt, node).map((id) => ({ node: id, input }))),
  }));
}

/** The nodes that both depend on one of `from` and feed one of `to`, those included. */
export function nodesBetween(prompt: Prompt, { from, to }: { from: string[]; to: string[] }): Set<string> {
  const feeding = new Set(to);
  const readers = new Map<string, string[]>();
  for (const id of feeding) {
    for (const [source] of Object.values(prompt[id]?.inputs ?? {}).filter(isLink)) {
      feeding.add(source);
      readers.set(source, [...(readers.get(source) ?? []), id]);
    }
  }
  const between = new Set(from.filter((id) => feeding.has(id)));
  for (const id of between) for (const reader of readers.get(id) ?? []) between.add(reader);
  return between;
}
