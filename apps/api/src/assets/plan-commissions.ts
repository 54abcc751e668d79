import type { Inputs, Output, Template } from "@gesso/templates";
import type { StoredOutput } from "../runs/attempts/store-outputs.ts";
import type { RunPlan } from "../runs/plan-run.ts";
import { hashOf } from "../runs/snapshots.ts";
import type { Row } from "../storage/database.ts";
import { fromDocument } from "../storage/document.ts";
import type { Commission } from "./write-order.ts";

/** A run whose backend has given its files. */
export interface Finishing {
  run: Pick<Row.Run, "id" | "templateId" | "revisionId" | "snapshotId" | "placeholder" | "inputs">;
  plan: RunPlan;
  template: Template;
}

/** The stills that a size in the prompt is fitted on where the output has no pipeline. They keep their format. */
const STILLS = new Map<string, "png" | "jpeg">([
  ["image/png", "png"],
  ["image/jpeg", "jpeg"],
]);

/** Whether there is more to a run than to keep what its backend gives. */
export function needsFinishing({ outputs }: Template, plan: Pick<RunPlan, "report">): boolean {
  return Boolean(plan.report?.target) || outputs.some(({ pipeline, gates }) => pipeline || gates?.length);
}

/** What is to become of one output's files. Nothing if they are kept as they are. */
export function planCommission(
  { run, plan, template }: Finishing,
  output: Output,
  sources: StoredOutput[],
): Commission | undefined {
  const { report } = plan;
  const [format, ...others] = sources.map(({ contentType }) => STILLS.get(contentType));
  const fitted = report?.target && format && others.every(Boolean) ? { format: { type: format } } : undefined;
  const pipeline = output.pipeline ?? fitted;
  if (sources.length === 0 || (!pipeline && !output.gates?.length)) return undefined;
  const seed = template.params.find(({ type }) => type === "seed");
  return {
    output: { pipeline, gates: output.gates },
    sources,
    keepsSources: !pipeline,
    target: pipeline && report?.target,
    name: assetName(template, output, plan.assetName),
    about: {
      run: run.id,
      template: run.templateId,
      revision: hashOf(run),
      output: output.name,
      prompt: report?.raw,
      seed: seed && String(fromDocument<Inputs>(run.inputs)[seed.name]),
      type: report?.type ?? undefined,
    },
  };
}

/** Outputs share the engines' folders, so a caller's one name is told apart by each output's. */
function assetName({ outputs }: Template, output: Output, asked: string | null): string {
  if (asked === null) return output.name;
  return outputs.filter(({ pipeline }) => pipeline?.exports?.length).length > 1 ? `${asked} ${output.name}` : asked;
}
