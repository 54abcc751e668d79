import type { Catalog, Prompt } from "@gesso/graph-core";
import type { Template } from "@gesso/templates";
import { Places } from "@gesso/templates/edit";

/**
 * A template that came back from ComfyUI, with the parameters and outputs of `lent` that a push would drop though
 * nothing is gone: their nodes are only switched off, or they pointed at nothing when they left. A draft may hold those.
 */
export function keepDormant(
  lent: { template: Template; prompt: Prompt | null },
  back: Template,
  catalog: Catalog,
): Template {
  const [before, after] = [new Places(lent.template.graph, catalog), new Places(back.graph, catalog)];
  const isDormant = ({ node }: { node: string }) => {
    const [was, now] = [before.locate(node), after.locate(node)];
    if (!was || !now) return !was && !now;
    const isSame = before.nodeAt(was)?.class === after.nodeAt(now)?.class;
    return isSame && Boolean(after.switchedOff(now) || (lent.prompt && !Object.hasOwn(lent.prompt, node)));
  };
  const isStill = ({ node }: { node: string }) => isDormant({ node }) || after.locate(node) !== undefined;
  const restore = <T extends { name: string }>(old: T[], kept: T[], placesOf: (part: T) => { node: string }[]) => {
    const parts = [...kept];
    for (const [at, part] of old.entries()) {
      const places = placesOf(part);
      const stays = places.every(isStill) && (places.length === 0 || places.some(isDormant));
      if (stays && !kept.some(({ name }) => name === part.name)) parts.splice(at, 0, part);
    }
    return parts;
  };
  const params = restore(lent.template.params, back.params, ({ targets }) => targets);
  // A saver that woke in ComfyUI has been given a second name.
  const outputs = restore(lent.template.outputs, back.outputs, (output) => [output]);
  const restored = outputs.filter((output) => !back.outputs.includes(output));
  const isOwn = (output: Template["outputs"][number]) =>
    restored.includes(output) || !restored.some(({ node }) => node === output.node);
  return { ...back, params, outputs: outputs.filter(isOwn) };
}
