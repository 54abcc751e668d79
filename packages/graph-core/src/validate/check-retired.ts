import { type Catalog, findClass, type Replacement } from "../catalog/catalog.ts";
import { publishedReplacements } from "../catalog/retired.ts";
import { getOwn } from "../json/records.ts";
import type { PromptNode } from "../prompt/prompt.ts";
import { error, type Problem, quote, warning } from "../wording.ts";

/** How the server fares with a node of a retired class, if it is one that the server tries to replace by itself. */
export function checkRetired(node: PromptNode, catalog: Catalog): Problem | undefined {
  const [to] = getOwn(publishedReplacements(catalog), node.class_type) ?? [];
  if (!to || !findClass(catalog, to.class)) return undefined;
  const fault = swapFault(node, to);
  const retired = `the class ${quote(node.class_type)} is retired`;
  return {
    ...(fault
      ? error("retired_node", `${retired}, and ComfyUI ${fault}. Replace it with ${quote(to.class)}.`)
      : warning("retired_node", `${retired}, and ComfyUI runs ${quote(to.class)} in its place. Replace it.`)),
    suggestion: { class: to.class },
    change: { kind: "replace", from: node.class_type, to },
  };
}

function swapFault({ inputs, _meta }: PromptNode, replacement: Replacement): string | undefined {
  if (!_meta) return "fails on replacing a node that has no _meta";
  if (!replacement.inputs) return Object.keys(inputs).length > 0 ? "drops its inputs on replacing it" : undefined;
  const lacking = replacement.inputs.find((entry) => "from" in entry && !Object.hasOwn(inputs, entry.from));
  return lacking && "from" in lacking ? `fails on replacing one that has no ${lacking.from}` : undefined;
}
