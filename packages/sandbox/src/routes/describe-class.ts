import type { InputSpec, NodeClass } from "@gesso/graph-core";

/** One class as `/object_info` gives it: the inverse of `readCatalog`. */
export function describeClass(name: string, nodeClass: NodeClass, inputFiles: string[]): object {
  const { inputs, outputs } = nodeClass;
  const names = (optional: boolean) => inputs.filter((spec) => !!spec.optional === optional).map((spec) => spec.name);
  return {
    input: sections(inputs, inputFiles),
    input_order: { required: names(false), optional: names(true) },
    is_input_list: false,
    output: outputs.map((output) => (output.matchType ? "COMFY_MATCHTYPE_V3" : output.type)),
    output_is_list: outputs.map(() => false),
    output_name: outputs.map((output) => output.name),
    output_matchtypes: outputs.map((output) => output.matchType ?? null),
    name,
    display_name: nodeClass.title,
    description: nodeClass.description ?? "",
    python_module: nodeClass.pack ? `custom_nodes.${nodeClass.pack}` : "nodes",
    category: nodeClass.category,
    output_node: nodeClass.isOutput ?? false,
    api_node: nodeClass.paid ?? false,
  };
}

/** One input as `[type or options, settings]`. */
export function describeInput(spec: InputSpec, inputFiles: string[] = []): [unknown, object] {
  const settings = {
    default: spec.default,
    min: spec.min,
    max: spec.max,
    step: spec.step,
    round: spec.round,
    multiline: spec.multiline,
    dynamicPrompts: spec.dynamicPrompts,
    tooltip: spec.tooltip,
    widgetType: spec.widgetType,
    multiselect: spec.multiselect,
    remote: spec.remote,
    forceInput: spec.forceInput,
    control_after_generate:
      spec.controlDefault ?? spec.control ?? (/^(noise_)?seed$/.test(spec.name) ? false : undefined),
  };
  const { branches, children, grow, matchType, formats, upload } = spec;
  if (branches) {
    const options = branches.map(({ option, inputs }) => ({ key: option, inputs: sections(inputs, inputFiles) }));
    return ["COMFY_DYNAMICCOMBO_V3", { ...settings, options }];
  }
  if (children)
    return ["COMFY_DYNAMICSLOT_V3", { ...settings, slotType: spec.type, inputs: sections(children, inputFiles) }];
  if (matchType)
    return ["COMFY_MATCHTYPE_V3", { ...settings, template: { template_id: matchType, allowed_types: spec.type } }];
  if (grow) {
    const { member, ...bounds } = grow;
    return ["COMFY_AUTOGROW_V3", { ...settings, template: { ...bounds, input: sections([member], inputFiles) } }];
  }
  if (spec.type !== "COMBO") return [spec.type, settings];
  if (upload) return [inputFiles, { ...settings, [`${upload}_upload`]: true }];
  const widgets = formats?.map(({ option, inputs }) => [
    option,
    inputs.map((input) => [input.name, ...describeInput(input)]),
  ]);
  // An empty list does not show that it is one of models, so this flag of our own does.
  const lists_models = (spec.model && !spec.options?.length) || undefined;
  return [spec.options ?? [], { ...settings, lists_models, formats: widgets && Object.fromEntries(widgets) }];
}

function sections(specs: InputSpec[], inputFiles: string[]): object {
  const section = (optional: boolean) =>
    Object.fromEntries(
      specs.filter((spec) => !!spec.optional === optional).map((spec) => [spec.name, describeInput(spec, inputFiles)]),
    );
  return { required: section(false), optional: section(true) };
}
