import type { Prompt, PromptNode } from "@gesso/graph-core";
import { getOwn } from "@gesso/graph-core";
import type { Param } from "../params/param.ts";
import { takesFile } from "../params/param.ts";
import { customOptions } from "./expose-as-declared.ts";
import type { ExternalInput } from "./external-inputs.ts";
import { externalInput } from "./external-inputs.ts";

/**
 * Finishes a bound prompt, whose uploads have their backend's names, for the nodes that would not heed a value on its
 * target alone. ComfyDeploy's picture inputs load only addresses, and a Custom Combo gives its saved index.
 */
export function deliverParams(prompt: Prompt, params: Param[]): Prompt {
  const nodes = new Map(Object.entries(prompt));
  for (const param of params) {
    for (const { node: id, input } of param.targets) {
      const node = nodes.get(id);
      if (!node) continue;
      const upload = input === "input_id" && takesFile(param) ? externalInput(node.class_type)?.upload : undefined;
      if (upload)
        nodes.set(
          id,
          withUpload(node, upload, (added) => add(nodes, `${id}_upload`, added)),
        );
      if (node.class_type !== "CustomCombo" || input !== "choice") continue;
      const index = customOptions(node).indexOf(String(node.inputs.choice));
      if (index >= 0) nodes.set(id, { ...node, inputs: { ...node.inputs, index } });
    }
  }
  return Object.fromEntries(nodes);
}

function withUpload(
  node: PromptNode,
  { as, input }: NonNullable<ExternalInput["upload"]>,
  addNode: (node: PromptNode) => string,
): PromptNode {
  const name = node.inputs.input_id ?? "";
  // An address would win over the upload.
  const inputs = { ...node.inputs, ...(getOwn(node.inputs, "default_value_url") && { default_value_url: "" }) };
  if (as === "name") return { ...node, inputs: { ...inputs, [input]: name } };
  const loader = addNode({ class_type: "LoadImage", inputs: { image: name }, _meta: { title: "Load Image" } });
  const source =
    as === "picture"
      ? loader
      : addNode({
          class_type: "JoinImageWithAlpha",
          inputs: { image: [loader, 0], alpha: [loader, 1] },
          _meta: { title: "Join Image with Alpha" },
        });
  return { ...node, inputs: { ...inputs, [input]: [source, 0] } };
}

function add(nodes: Map<string, PromptNode>, wanted: string, node: PromptNode): string {
  let id = wanted;
  while (nodes.has(id)) id += "_";
  nodes.set(id, node);
  return id;
}
