import type { Output } from "../template.ts";
import { nameOutput } from "./name-output.ts";
import { keptIfSame, type Shift, shiftedNode } from "./shift.ts";

/** The outputs after an edit: each stays with its node or goes with it, and a new output node gets a name. */
export function followOutputs(old: Output[], shift: Shift): { outputs: Output[]; broke: string[] } {
  const { before, after, edited } = shift;
  const broke: string[] = [];
  const outputs = old.flatMap((output) => {
    const node = shiftedNode(output.node, shift);
    if (node !== undefined) return node === output.node ? output : { ...output, node };
    // Previews come and go as an artist works, and nobody chose their names.
    if (!output.optional || !/^preview(_\d+)?$/.test(output.name))
      broke.push(
        `Deleting ${before.label(output.node)} removed the output "${output.name}"${output.pipeline || output.gates ? ", with its pipeline and gates" : ""}. Apps that read it will get nothing.`,
      );
    return [];
  });
  if (edited.added) {
    const known = new Set(before.outputNodes().map((node) => shiftedNode(node, shift)));
    for (const node of after.outputNodes()) if (!known.has(node)) outputs.push(nameOutput(node, outputs, after));
  }
  return { outputs: keptIfSame(old, outputs), broke };
}
