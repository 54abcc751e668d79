import { type Catalog, getOwn } from "@gesso/graph-core";
import { checkValue } from "../params/check-value.ts";
import { type Inputs, takesFile } from "../params/param.ts";
import type { Template } from "../template.ts";
import { Places } from "./places.ts";
import { readWidget } from "./read-widget.ts";
import { keptIfSame } from "./shift.ts";

/**
 * Gives each sample the widget's value for a parameter with no default, so that it still draws the same picture.
 * A file must be an upload, so those come from `files`.
 */
export function fillSamples(template: Template, catalog: Catalog, files: Inputs = {}): Template {
  if (template.samples.length === 0) return template;
  const places = new Places(template.graph, catalog);
  const needed = template.params.flatMap((param) => {
    if (param.default !== undefined) return [];
    const held = takesFile(param)
      ? getOwn(files, param.name)
      : param.targets.map((target) => readWidget(places, target)).find(Boolean)?.sent;
    const checked = checkValue(param, held);
    return "value" in checked ? [[param.name, checked.value] as const] : [];
  });
  const samples = template.samples.map((sample) => {
    const preset = template.presets.find(({ name }) => name === sample.preset)?.values ?? {};
    const lacking = needed.filter(([name]) => (getOwn(sample.inputs, name) ?? getOwn(preset, name)) === undefined);
    return lacking.length > 0 ? { ...sample, inputs: { ...sample.inputs, ...Object.fromEntries(lacking) } } : sample;
  });
  return keptIfSame(template.samples, samples) === samples ? { ...template, samples } : template;
}
