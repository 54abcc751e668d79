import type { Three } from "@gesso/graph-core/compare";
import { z } from "zod";
import { valueSchema } from "../params/param.ts";
import type { Policy } from "../policy/policy.ts";
import { policySchema } from "../policy/policy.ts";
import { isSuggestedName, numberedName } from "../suggest/suggest-outputs.ts";
import type { Output, Preset, Sample, Template } from "../template.ts";
import { fieldsSchema, outputSchema, presetSchema } from "../template.ts";
import type { Arbiter } from "./arbiter.ts";
import { FieldMerger, present } from "./merge-fields.ts";
import { mergeGates, mergePipeline } from "./merge-finishing.ts";
import { fieldOf, mergeNamed } from "./merge-named.ts";
import { mergeParams } from "./merge-params.ts";
import type { Stage } from "./stage.ts";
import { mapThree, mergeSet, prevailing } from "./three.ts";

/** Every part of a template around its merged graph. The parts may yet disagree with each other. */
export function mergeParts(stage: Stage, arbiter: Arbiter): Template {
  const part = <Field extends keyof Template>(field: Field) => mapThree(stage.sides, (template) => template[field]);
  const about = new FieldMerger({ part: "about", name: null }, arbiter);
  const orEmpty = <T>(three: Three<Record<string, T> | undefined>) => mapThree(three, (record) => record ?? {});
  return present<Template>({
    format: stage.sides.ours.format,
    id: about.value("id", part("id"), fieldsSchema.shape.id),
    title: about.value("title", part("title"), fieldsSchema.shape.title),
    description: about.value("description", part("description"), fieldsSchema.shape.description),
    graph: stage.workflow.graph,
    params: mergeParams(stage, arbiter),
    outputs: mergeOutputs(stage, arbiter),
    presets: mergeNamed(part("presets"), {
      part: "preset",
      arbiter,
      merge: (versions, fields) =>
        present<Preset>({
          name: versions.ours.name,
          values: fields.record(orEmpty(fieldOf(versions, "values")), valueSchema),
          style: fields.value("style", fieldOf(versions, "style"), presetSchema.shape.style),
        }),
    }),
    policy: mergePolicy(part("policy"), new FieldMerger({ part: "policy", name: null }, arbiter)),
    samples: mergeNamed(part("samples"), {
      part: "sample",
      arbiter,
      merge: (versions, fields) =>
        present<Sample>({
          name: versions.ours.name,
          preset: fields.whole("its preset", fieldOf(versions, "preset"), (name) => name ?? "none"),
          inputs: fields.record(orEmpty(fieldOf(versions, "inputs")), valueSchema),
        }),
    }),
  });
}

function mergeOutputs(stage: Stage, arbiter: Arbiter): Output[] {
  const three = mapThree(stage.sides, ({ outputs }) => outputs);
  return mergeNamed(
    { ...three, theirs: namedApart(three) },
    {
      part: "output",
      arbiter,
      merge: (versions, fields) =>
        present<Output>({
          name: versions.ours.name,
          node:
            fields.whole("node", fieldOf(versions, "node"), (node, which) =>
              node ? stage.label(which, { node }) : "none",
            ) ?? versions.ours.node,
          optional: fields.value("optional", fieldOf(versions, "optional"), z.boolean()),
          pipeline: mergePipeline(fieldOf(versions, "pipeline"), fields),
          gates: mergeGates(fieldOf(versions, "gates"), fields),
          retries: fields.value("retries", fieldOf(versions, "retries"), outputSchema.shape.retries),
        }),
    },
  );
}

/** Where each side added a saver, both got the next free name. Theirs takes the one after. */
function namedApart({ base, ours, theirs }: Three<Output[]>): Output[] {
  const taken = new Set([...base, ...ours, ...theirs].map(({ name }) => name));
  return theirs.map((output) => {
    const rival = ours.find(({ name }) => name === output.name);
    const isNew = !base.some(({ name }) => name === output.name);
    if (!rival || rival.node === output.node || !isNew || !isSuggestedName(output.name)) return output;
    const twin = ours.find(({ node }) => node === output.node);
    const stem = output.name.replace(/_\d+$/, "");
    let index = 0;
    while (taken.has(numberedName(stem, index))) index++;
    const name = twin && !theirs.some((other) => other.name === twin.name) ? twin.name : numberedName(stem, index);
    taken.add(name);
    return { ...output, name };
  });
}

function mergePolicy(three: Three<Policy | undefined>, fields: FieldMerger): Policy | undefined {
  const side = prevailing(three);
  if (side) return three[side];
  const list = (field: "forbidden" | "allowed" | "exempt") => {
    const merged = mergeSet(
      mapThree(three, (policy) => policy?.[field] ?? []),
      String,
    );
    return merged.length > 0 ? merged : undefined;
  };
  const tokens = fields.record(
    mapThree(three, (policy) => policy?.tokens ?? {}),
    policySchema.shape.tokens.unwrap().valueType,
  );
  const assetTags = fields.record(
    mapThree(three, (policy) => policy?.assetTags ?? {}),
    policySchema.shape.assetTags.unwrap().valueType,
  );
  return present<Policy>({
    assetTags: Object.keys(assetTags).length > 0 ? assetTags : undefined,
    sizes: fields.value(
      "sizes",
      mapThree(three, (policy) => policy?.sizes),
      z.boolean(),
    ),
    maxLength: fields.value(
      "maxLength",
      mapThree(three, (policy) => policy?.maxLength),
      policySchema.shape.maxLength,
    ),
    forbidden: list("forbidden"),
    allowed: list("allowed"),
    tokens: Object.keys(tokens).length > 0 ? tokens : undefined,
    exempt: list("exempt"),
  });
}
