import { valueAt } from "@gesso/templates";
import type { Binding, RunPlan } from "./plan-run.ts";

/** A plan that is bound anew. Its models are read again, since a control may draw one. */
export function withBinding(plan: RunPlan, binding: Binding): RunPlan {
  const models = plan.models.flatMap((model) => {
    const name = valueAt(binding.prompt, model);
    return typeof name === "string" ? { ...model, name } : [];
  });
  return { ...plan, ...binding, models };
}
