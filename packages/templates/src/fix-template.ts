import type { CheckOptions, Fix, Fixed, Json } from "@gesso/graph-core";
import {
  checkWorkflow,
  compile,
  fixDocument,
  fixGraph,
  isJsonObject,
  replacedTarget,
  untilFixed,
} from "@gesso/graph-core";
import type { Inputs, Param, Value } from "./params/param.ts";
import { isTemplateDocument, parseTemplate, type Template } from "./template.ts";

/** A template with these fixes applied to its graph, and its parameters, presets and samples kept in step. */
export function fixTemplate(template: Template, fixes: readonly Fix[], { catalog, limits }: CheckOptions): Template {
  const fixesOf = ({ targets }: Param) => fixes.filter((fix) => targets.some(({ node }) => node === fix.node));
  const respell = (param: Param | undefined, value: Value): Value => {
    const fix = (param ? fixesOf(param) : []).find(
      (fix) => fix.kind === "respell" && fix.from === value && param?.targets.some(({ input }) => input === fix.input),
    );
    return fix?.kind === "respell" ? fix.to : value;
  };
  const params = template.params.map((param) => ({
    ...param,
    ...(param.default !== undefined && { default: respell(param, param.default) }),
    ...(param.options && { options: param.options.map((option) => respell(param, option)) }),
    targets: param.targets.map((target) => replacedTarget(target, fixes)),
  }));
  const named = (name: string) => template.params.find((param) => param.name === name);
  const respellAll = (values: Inputs) =>
    Object.fromEntries(Object.entries(values).map(([name, value]) => [name, respell(named(name), value)]));
  return {
    ...template,
    graph: fixGraph(template.graph, fixes, catalog, limits),
    params,
    presets: template.presets.map((preset) => ({ ...preset, values: respellAll(preset.values) })),
    samples: template.samples.map((sample) => ({ ...sample, inputs: respellAll(sample.inputs) })),
  };
}

/** Any supported document with every certain fix applied: a ComfyUI workflow or a template file. */
export function fixSource(document: Json, options: CheckOptions): Fixed<Json> {
  if (!isTemplateDocument(document) || !isJsonObject(document)) return fixDocument(document, options);
  const { result, fixed } = untilFixed(parseTemplate(document), (template) => {
    const { graph } = template;
    return {
      findings: checkWorkflow({ graph, compiled: compile(graph, options.catalog, options.limits) }, options),
      apply: (fixes) => fixTemplate(template, fixes, options),
    };
  });
  if (fixed.length === 0) return { result: document, fixed };
  // A field that the file leaves to its default stays out.
  const fields = Object.entries(result).filter(([name]) => Object.hasOwn(document, name));
  return { result: Object.fromEntries(fields) as Json, fixed };
}
