import type { Json } from "@gesso/graph-core";
import type { Three } from "@gesso/graph-core/compare";
import {
  describePart,
  describeSettings,
  EXPORT_TITLES,
  FORMAT_TITLES,
  GATE_TITLES,
  STEP_TITLES,
} from "../assets/describe.ts";
import type { Gate } from "../assets/gate.ts";
import type { Pipeline } from "../assets/pipeline.ts";
import { type FieldMerger, present } from "./merge-fields.ts";
import { mapThree, mergeOrder, prevailing } from "./three.ts";

/** Merges a pipeline part by part. Steps build on each other, so only one side's list is taken. */
export function mergePipeline(three: Three<Pipeline | undefined>, fields: FieldMerger): Pipeline | undefined {
  const side = prevailing(three);
  if (side) return three[side];
  if (!three.ours || !three.theirs)
    return fields.whole("pipeline", three, (pipeline, which) =>
      pipeline ? (which === "base" ? "one" : "changed") : "none",
    );
  const part = <Field extends keyof Pipeline>(field: Field) => mapThree(three, (pipeline) => pipeline?.[field]);
  return present<Pipeline>({
    steps: fields.whole("steps", part("steps"), (steps) => describeAll(steps, STEP_TITLES)),
    frames: fields.whole("frames", part("frames"), (frames) =>
      frames ? describeSettings(frames) || "a sprite sheet" : "none",
    ),
    format: fields.whole("format", part("format"), (format) => describePart(format ?? { type: "png" }, FORMAT_TITLES)),
    metadata: fields.whole("metadata", part("metadata"), (metadata) => metadata ?? "embed"),
    exports: mergeByType(part("exports"), fields, { noun: "export", titles: EXPORT_TITLES }),
  });
}

/** Merges gates kind by kind. */
export function mergeGates(three: Three<Gate[] | undefined>, fields: FieldMerger): Gate[] | undefined {
  return mergeByType(three, fields, { noun: "gate", titles: GATE_TITLES });
}

function mergeByType<Part extends { type: string } & Json>(
  three: Three<Part[] | undefined>,
  fields: FieldMerger,
  { noun, titles }: { noun: string; titles: Record<Part["type"], string> },
): Part[] | undefined {
  const side = prevailing(three);
  if (side) return three[side];
  const kinds = mergeOrder(mapThree(three, (parts = []) => [...new Set(parts.map(({ type }) => type))]));
  const merged = kinds.flatMap((kind) =>
    fields.whole(
      `${noun} ${kind}`,
      mapThree(three, (parts = []) => parts.filter(({ type }) => type === kind)),
      (parts) => describeAll<Part["type"]>(parts, titles),
    ),
  );
  return merged.length > 0 ? merged : undefined;
}

function describeAll<Type extends string>(parts: { type: Type }[] | undefined, titles: Record<Type, string>): string {
  return parts?.map((part) => describePart(part, titles)).join(", ") || "none";
}
