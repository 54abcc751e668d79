import { isLink } from "@gesso/graph-core";
import { valueAt } from "../params/assign.ts";
import type { Output } from "../template.ts";
import type { Wiring } from "../wiring.ts";
import { classOf } from "../wiring.ts";

const KINDS: [RegExp, string][] = [
  [/video|webm|animated/i, "video"],
  [/audio/i, "audio"],
  [/glb|3d|mesh|splat/i, "mesh"],
  [/image|svg|mask/i, "image"],
  [/text|any|string/i, "text"],
];

/** Names every output node, those that save files first. The others may give nothing, so they are optional. */
export function suggestOutputs(wiring: Wiring): Output[] {
  const { prompt } = wiring;
  const consumed = new Set(
    Object.values(prompt).flatMap((node) =>
      Object.values(node.inputs)
        .filter(isLink)
        .map(([id]) => id),
    ),
  );
  const ends = Object.keys(prompt)
    .filter((node) => {
      const nodeClass = classOf(wiring, node);
      return nodeClass ? nodeClass.isOutput : !consumed.has(node);
    })
    .sort((a, b) => a.localeCompare(b, "en", { numeric: true }));
  const savers = ends.filter((node) => valueAt(prompt, { node, input: "filename_prefix" }) !== undefined);
  const counts = new Map<string, number>();
  return [...new Set([...savers, ...ends])].map((node) => {
    const saves = savers.includes(node);
    const content = contentOf(prompt[node]?.class_type ?? "") ?? "output";
    const kind = saves || savers.length === 0 ? content : "preview";
    const earlier = counts.get(kind) ?? 0;
    counts.set(kind, earlier + 1);
    return { name: numberedName(kind, earlier), node, ...(!saves && { optional: true }) };
  });
}

/** What an output node of this class gives, such as `image` or `video`, as far as its name tells. */
export function contentOf(className: string): string | undefined {
  return KINDS.find(([pattern]) => pattern.test(className))?.[1];
}

/** `image`, then `image_2`. */
export function numberedName(name: string, index: number): string {
  return index === 0 ? name : `${name}_${index + 1}`;
}

/** Whether an output's name is of the kind that Gesso gives, and so perhaps nobody's choice. */
export function isSuggestedName(name: string): boolean {
  return [...KINDS.map(([, kind]) => kind), "output", "preview"].includes(name.replace(/_\d+$/, ""));
}
