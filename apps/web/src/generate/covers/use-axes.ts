import { getOwn } from "@gesso/graph-core";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import type { TemplateView } from "../../registry/template-view.ts";
import { useTRPC } from "../../shell/api.ts";
import { fieldValue } from "../form-values.ts";
import type { GenerateState } from "../use-generate-form.ts";
import { type Choice, modelChoices, presetChoices } from "./choices.ts";

/** Something that is chosen from pictures, and can be compared: a model parameter or, with none named, the preset. */
export interface Axis {
  param?: string;
  label: string;
  choices: Choice[];
  takesAny: boolean;
  /** What the form has now. */
  value: string;
}

/** A form's models and presets with their pictures, and why no backend could take a run, if that is so. */
export function useAxes(template: TemplateView, form: GenerateState): { axes: Axis[]; unavailable?: string } {
  const trpc = useTRPC();
  const address = { id: template.id, ref: template.revision };
  const models = template.params.filter(({ type }) => type === "model");
  const enabled = models.length + template.presets.length > 0;
  const covers = useQuery(trpc.library.covers.queryOptions(address, { enabled })).data ?? [];
  const offer = useQuery(
    trpc.runs.choices.queryOptions({ ...address, backend: form.backend }, { placeholderData: keepPreviousData }),
  ).data;
  const axes: Axis[] = models.map((param) => {
    const listed = offer && getOwn(offer.models, param.name);
    return {
      param: param.name,
      label: models.length > 1 ? param.label || param.name : "Models",
      choices: modelChoices(param, covers, listed),
      takesAny: listed === undefined,
      value: fieldValue(param, form.edits) ?? "",
    };
  });
  if (template.presets.length > 0)
    axes.push({
      label: "Presets",
      choices: presetChoices(template, covers),
      takesAny: false,
      value: form.preset ?? "",
    });
  return { axes, unavailable: offer?.unavailable ?? undefined };
}
