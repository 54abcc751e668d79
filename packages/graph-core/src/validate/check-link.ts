import type { InputSpec } from "../catalog/catalog.ts";
import { asId, type Json } from "../json/json.ts";
import { getOwn } from "../json/records.ts";
import { linksFreely } from "../packs/packs.ts";
import { isLink } from "../prompt/prompt.ts";
import { error, type Problem, quote, warning } from "../wording.ts";
import type { OfferWire } from "./offer-wire.ts";
import { type IndexedNode, labelOf, type PromptIndex } from "./prompt-index.ts";
import { typesOverlap } from "./socket-types.ts";

/** What the checks of one prompt share. */
export interface Scope {
  index: PromptIndex;
  listsFiles: boolean;
  offerWire: OfferWire;
}

/** What is wrong with an input that holds a list, which the server always takes for a link. */
export function checkLink(link: Json[], at: IndexedNode, spec: InputSpec, scope: Scope): Problem | undefined {
  const source = scope.index.get(asId(link[0]) ?? "");
  const rewire = (problem: Problem) => scope.offerWire(problem, { at, spec, source });
  // The server never looks at a wire into a dynamic combo.
  const refuse = (message: string) => rewire((spec.branches ? warning : error)("bad_linked_input", message));
  if (!isLink(link) || !Number.isInteger(link[1]))
    return refuse(
      `${quote(link)} is not a link. Write ["node id", output number], or {"__value__": [...]} for a list.`,
    );
  const [id, slot] = link;
  if (!source) return refuse(`is wired to node #${id}, which is not in the workflow.`);
  const outputs = source.nodeClass?.outputs;
  if (!outputs || linksFreely(source.node.class_type, slot)) return undefined;
  const output = outputs.at(slot);
  if (!output)
    return refuse(`is wired to output ${slot} of ${labelOf(source)}, which has ${outputs.length}, counted from 0.`);
  if (!typesOverlap(output.type, spec.type) && !linksFreely(at.node.class_type, spec.name)) {
    const message = `takes ${spec.type}, but ${labelOf(source)} gives ${output.type}.`;
    return rewire((spec.matchType || spec.branches ? warning : error)("return_type_mismatch", message));
  }
  const passed = output.matchType && passedTypes(source, output.matchType, scope.index);
  if (passed && passed.length > 0 && !passed.some((type) => typesOverlap(type, spec.type))) {
    const message = `takes ${spec.type}, but ${labelOf(source)} passes on ${passed[0]}.`;
    return scope.offerWire(warning("return_type_mismatch", message), { at, spec });
  }
  if (slot >= 0) return undefined;
  const counted = outputs.length + slot;
  const message = `is wired to output ${slot} of ${labelOf(source)}, which counts from the end. Use ${counted}.`;
  return { ...warning("bad_linked_input", message), suggestion: { link: [id, counted] } };
}

/** The types that go into a node whose output takes the type of its inputs, such as a switch. The server never looks. */
function passedTypes({ node, specs }: IndexedNode, matchType: string, index: PromptIndex): string[] {
  return specs.flatMap((spec) => {
    const value = spec.matchType === matchType ? getOwn(node.inputs, spec.name) : undefined;
    if (value === undefined) return [];
    return (isLink(value) && index.get(value[0])?.nodeClass?.outputs.at(value[1])?.type) || "*";
  });
}
