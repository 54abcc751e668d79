import type { InputSpec } from "../catalog/catalog.ts";
import { dependentSpecs } from "../catalog/input-specs.ts";
import { asObject, asString, type Json } from "../json/json.ts";

/** Visits the places in a node's `widgets_values`. */
export interface SlotVisitor {
  /** Returns the input's value, on which the inputs after it may depend. */
  value(spec: InputSpec, saved: boolean): Json | undefined;
  /** The "control after generate" of the input before it. */
  control(spec: InputSpec): void;
  /** A place that means nothing to a prompt, with what ComfyUI writes there. */
  filler(usual: Json): void;
}

/** Walks a class's widgets in the order in which ComfyUI saves them. Reading and writing share it, so they agree. */
export function walkWidgetSlots(specs: InputSpec[], visitor: SlotVisitor): void {
  for (const spec of specs) {
    if (!spec.widget) continue;
    const type = spec.widgetType ?? spec.type;
    if (
      type === "LOAD_3D" &&
      spec.name === "image" &&
      specs.some((other) => other.name === "model_file" && other.upload)
    ) {
      for (const button of ["upload3dmodel", "uploadExtraResources", "clear"]) visitor.filler(button);
    }
    const value = visitor.value(spec, type !== "IMAGECOMPARE");
    if (spec.control) visitor.control(spec);
    if (spec.control && type === "COMBO") visitor.filler("");
    if (type === "BOUNDING_BOX") {
      for (const side of ["x", "y", "width", "height"]) visitor.filler(asObject(value)[side] ?? 0);
    }
    if (spec.branches || spec.formats) walkWidgetSlots(dependentSpecs(spec, value), visitor);
  }
}

/** The value that ComfyUI gives a new widget. A file is never picked for the artist. */
export function widgetDefault(spec: InputSpec): Json | undefined {
  if (spec.defaultOmitted) return undefined;
  const type = spec.widgetType ?? spec.type;
  if (type === "COMBO" && !spec.multiselect) {
    const first = spec.options?.[0];
    return spec.default || (spec.upload || (spec.model && asString(first)?.includes(".")) ? undefined : first);
  }
  return spec.default ?? blankValue(type);
}

function blankValue(type: string): Json {
  switch (type) {
    case "INT":
    case "FLOAT":
      return 0;
    case "BOOLEAN":
      return false;
    case "COLOR":
      return "#000000";
    case "COMBO":
    case "COLORS":
    case "BOUNDING_BOXES":
      return [];
    case "IMAGECOMPARE":
      return ["", ""];
    case "BOUNDING_BOX":
      return { x: 0, y: 0, width: 512, height: 512 };
    case "CURVE":
      return {
        points: [
          [0, 0],
          [1, 1],
        ],
        interpolation: "monotone_cubic",
      };
    case "COMPOSITOR":
      return {};
    default:
      return "";
  }
}
