import { asArray, asId, asNumber, asObject, asString, isJsonObject, type Json, type JsonObject } from "../json/json.ts";
import { compact, getOwn } from "../json/records.ts";
import type { Branch, Growth, InputSpec } from "./catalog.ts";
import { listsModels, uploadKind } from "./file-lists.ts";

/** The types for which ComfyUI's frontend draws a widget. */
const WIDGET_TYPES: ReadonlySet<string> = new Set(
  `INT FLOAT BOOLEAN STRING COMBO MARKDOWN TEXTAREA COLOR COLORS IMAGECOMPARE BOUNDING_BOX BOUNDING_BOXES CHART GALLERIA
   PAINTER COMPOSITOR CURVE RANGE VIDEO_EDIT WEBCAM AUDIO_RECORD LOAD_3D LOAD_3D_ADVANCED`.split(/\s+/),
);

/** Normalises the `input` of one class in `/object_info`, in widget order. */
export function readInputs(sections: Json | undefined, order: Json | undefined): InputSpec[] {
  return readSections(sections, order, false);
}

function readSections(sections: Json | undefined, order: Json | undefined, nested: boolean): InputSpec[] {
  return ["required", "optional"].flatMap((section) => {
    const declared = asObject(asObject(sections)[section]);
    const listed = asArray(asObject(order)[section]).flatMap((name) => asId(name) ?? []);
    return [...new Set([...listed, ...Object.keys(declared)])].flatMap((name) => {
      const declaration = getOwn(declared, name);
      return declaration === undefined
        ? []
        : [readInput(name, declaration, { optional: section === "optional", nested })];
    });
  });
}

function readInput(name: string, declaration: Json, { optional = false, nested = false }): InputSpec {
  const [kind, second] = Array.isArray(declaration) ? declaration : [declaration];
  const settings = asObject(second);
  const shape = readShape(name, kind, settings);
  const widgetType = asString(settings.widgetType);
  // A pack's own kind of widget holds a value of the socket's type.
  const drawn = widgetType && WIDGET_TYPES.has(widgetType) ? widgetType : shape.type;
  const widget = (WIDGET_TYPES.has(drawn) || widgetType !== undefined) && !settings.forceInput && !shape.matchType;
  // A nested input's full name is dotted, so the frontend does not take it for a seed.
  const isSeed = drawn === "INT" && !nested && (name === "seed" || name === "noise_seed");
  const control = settings.control_after_generate ?? isSeed;
  return compact({
    name,
    ...shape,
    optional: optional || undefined,
    widget: widget || undefined,
    forceInput: settings.forceInput ? true : undefined,
    widgetType: drawn === shape.type ? undefined : drawn,
    default: settings.default ?? undefined,
    min: asBound(settings.min),
    max: asBound(settings.max),
    step: typeof settings.step === "number" ? settings.step : undefined,
    round: (shape.type === "FLOAT" && asNumber(settings.round)) || undefined,
    multiline: settings.multiline ? true : undefined,
    dynamicPrompts: settings.dynamicPrompts ? true : undefined,
    control: widget && control && ["INT", "FLOAT", "COMBO"].includes(drawn) ? true : undefined,
    controlDefault: control === "randomize" ? undefined : asString(control),
    tooltip: asString(settings.tooltip) || undefined,
  });
}

type Shape = Omit<InputSpec, "name">;

function readShape(name: string, kind: Json | undefined, settings: JsonObject): Shape {
  if (Array.isArray(kind)) return readCombo(name, kind, settings);
  const template = asObject(settings.template);
  switch (kind) {
    case "COMBO":
      return readCombo(name, asArray(settings.options), settings);
    case "COMFY_DYNAMICCOMBO_V3": {
      const branches = asArray(settings.options)
        .filter(isJsonObject)
        .map((option) => ({ option: asId(option.key) ?? "", inputs: readSections(option.inputs, undefined, true) }));
      return { type: "COMBO", options: branches.map((branch) => branch.option), branches };
    }
    case "COMFY_DYNAMICSLOT_V3":
      return { type: asString(settings.slotType) ?? "*", children: readSections(settings.inputs, undefined, true) };
    case "COMFY_MATCHTYPE_V3":
      return { type: asString(template.allowed_types) ?? "*", matchType: asString(template.template_id) ?? name };
    case "COMFY_AUTOGROW_V3":
      return { type: kind, grow: readGrowth(template) };
    default:
      return { type: asString(kind) ?? "*" };
  }
}

function readCombo(name: string, options: Json[], settings: JsonObject): Shape {
  const upload = uploadKind(name, options, settings);
  return {
    type: "COMBO",
    options,
    upload,
    model: (!upload && (settings.lists_models === true || listsModels(name, options))) || undefined,
    multiselect: settings.multiselect || settings.multi_select ? true : undefined,
    remote: settings.remote ? true : undefined,
    formats: isJsonObject(settings.formats) ? Object.entries(settings.formats).map(readFormat) : undefined,
  };
}

function readFormat([option, widgets]: [string, Json]): Branch {
  const inputs = asArray(widgets)
    .map(asArray)
    .map(([name, ...declaration]) => ({
      ...readInput(asId(name) ?? "", declaration, { optional: true, nested: true }),
      undeclared: true,
    }));
  return { option, inputs };
}

function readGrowth(template: JsonObject): Growth | undefined {
  const [member] = readSections(template.input, undefined, true);
  const names = Array.isArray(template.names) ? template.names.flatMap((name) => asId(name) ?? []) : undefined;
  const min = typeof template.min === "number" ? template.min : 1;
  const max = names?.length ?? (typeof template.max === "number" ? template.max : 100);
  return member && compact({ member, min, max, names, prefix: asString(template.prefix) });
}

function asBound(value: Json | undefined): number | bigint | undefined {
  return typeof value === "bigint" || (typeof value === "number" && Number.isFinite(value)) ? value : undefined;
}
