import type { Shapes } from "../graph/shapes.ts";
import { asArray, asObject } from "../json/json.ts";
import { getOwn } from "../json/records.ts";
import { packOf } from "../packs/packs.ts";
import { type Problem, warning } from "../wording.ts";
import type { DraftCanvas } from "./read-canvas.ts";

/**
 * A file numbers a wire's slot among the sockets that it lists, and leaves unwired widgets out. ComfyUI corrects the
 * numbers after loading, but acts on them earlier for two kinds of primitive, and then takes another widget's value:
 * one that a subgraph promotes, and one that comes before the number or format widget of VideoHelperSuite that it feeds.
 * Gesso follows the wires by name, and says so. Call this before the promoted primitives are unwired.
 */
export function findMisreadPrimitives(
  { canvas, savedNodes }: DraftCanvas,
  { shapes, promoted }: { shapes: Shapes; promoted: ReadonlySet<string> },
): [string, Problem][] {
  const problems: [string, Problem][] = [];
  const primitives = new Set<string>();
  for (const [id, saved] of savedNodes) if (saved.type === "PrimitiveNode" && promoted.has(id)) primitives.add(id);
  for (const [id, saved] of savedNodes) {
    const node = getOwn(canvas.nodes, id);
    if (saved.type === "PrimitiveNode") primitives.add(id);
    if (!node || node.unresolved || primitives.size === 0) continue;
    for (const [slot, socket] of asArray(saved.inputs).entries()) {
      const input = String(asObject(socket).name);
      const source = getOwn(node.inputs, input)?.link?.node ?? "";
      if (!primitives.has(source)) continue;
      const { inputs } = shapes.of(node);
      const spec = inputs.find(({ name }) => name === input);
      if (!spec?.widget || inputs[slot] === spec) continue;
      const isPacksOwn =
        packOf(node.class).drawsNumbers && (spec.undeclared || spec.type === "INT" || spec.type === "FLOAT");
      if (!isPacksOwn && !promoted.has(source)) continue;
      const message = `ComfyUI 1.49 may give "${input}" the value of another widget when it opens this file. Gesso uses that of the primitive #${source}, which is wired to it. An export from Gesso opens correctly.`;
      problems.push([id, warning("primitive_misread", message)]);
    }
  }
  return problems;
}
