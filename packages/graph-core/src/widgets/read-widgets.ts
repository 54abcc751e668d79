import type { InputSpec, NodeClass } from "../catalog/catalog.ts";
import { type GraphNode, type Input, SEED_CONTROLS, type SeedControl } from "../graph/graph.ts";
import { asArray, asObject, isJsonObject, type Json, type JsonObject } from "../json/json.ts";
import { compact, getOwn, omit, setOwn, unlessEmpty } from "../json/records.ts";
import { packOf, takesUndeclared } from "../packs/packs.ts";
import { type Problem, quote, warning } from "../wording.ts";
import { walkWidgetSlots, widgetDefault } from "./widget-slots.ts";

/** A node with names on its saved values, and what was doubtful about them. */
export interface ReadWidgets {
  node: GraphNode;
  problems: Problem[];
}

/** Names an unresolved node's saved values as ComfyUI would. The node stays unresolved if they cannot be read safely. */
export function readWidgets(unresolved: GraphNode, nodeClass: NodeClass): ReadWidgets {
  const saved = unresolved.unresolved?.values;
  const special = packOf(unresolved.class).readValues?.(unresolved, saved);
  if (special === null) return { node: unresolved, problems: [] };
  const named = special ?? (isJsonObject(saved) ? saved : undefined);
  const list = named ? [] : withoutForcedInputs(asArray(saved), nodeClass.inputs);
  const inputs = { ...unresolved.inputs };
  const merge = (name: string, part: Input) => setOwn(inputs, name, compact({ ...getOwn(inputs, name), ...part }));
  const seen: string[] = [];
  const defaulted: string[] = [];
  let at = 0;

  walkWidgetSlots(nodeClass.inputs, {
    value(spec, isSaved) {
      let value = named ? getOwn(named, spec.name) : isSaved ? list[at++] : undefined;
      if (value === undefined || (value === null && spec.type === "COMBO")) {
        if (isSaved && (!spec.optional || spec.defaultOmitted) && !getOwn(inputs, spec.name)?.link)
          defaulted.push(spec.name);
        value = value === null && !spec.model && !spec.upload ? spec.options?.[0] : widgetDefault(spec);
      }
      if (spec.name === "sampler_name" && /^KSampler(Advanced)?$/.test(unresolved.class) && typeof value === "string") {
        value = value.replace(/^sample_/, "");
      }
      seen.push(spec.name);
      if (value !== undefined) merge(spec.name, { value });
      return value;
    },
    control(spec) {
      const control = named ? "fixed" : list[at++];
      merge(spec.name, {
        control: readControl(control === undefined ? (spec.controlDefault ?? "randomize") : control),
      });
    },
    filler: () => void at++,
  });

  const extra: JsonObject = {};
  for (const [name, value] of Object.entries(omit(named ?? {}, seen))) {
    if (takesUndeclared(unresolved.class, name)) merge(name, { value });
    else setOwn(extra, name, value);
  }
  const leftovers = list.slice(at).some((value) => !isButton(value, nodeClass)) ? list.slice(at) : undefined;
  const carried = compact({ ...unresolved.carried, extraValues: leftovers ?? unlessEmpty(extra) }) as JsonObject;
  const node = compact({ ...unresolved, inputs, unresolved: undefined, carried: unlessEmpty(carried) });
  return { node, problems: problemsOf(defaulted, nodeClass.isOutput ? undefined : leftovers) };
}

/** A saved "control after generate". The oldest files hold a boolean. */
export function readControl(saved: Json | undefined): SeedControl {
  return saved === true ? "randomize" : (SEED_CONTROLS.find((control) => control === saved) ?? "fixed");
}

/** Older frontends saved a value for each `forceInput` too. Like ComfyUI, this goes by the count. */
function withoutForcedInputs(values: Json[], specs: InputSpec[]): Json[] {
  if (!specs.some((spec) => spec.forceInput)) return values;
  const forced = specs.flatMap((spec) =>
    spec.forceInput ? [true] : spec.control ? [false, false] : spec.widget ? [false] : [],
  );
  return forced.length === values.length ? values.filter((_, at) => !forced[at]) : values;
}

function isButton(value: Json, nodeClass: NodeClass): boolean {
  if (value === null || value === "") return true;
  return (
    (value === "image" || value === "refresh" || asObject(value).type === "button") &&
    nodeClass.inputs.some((spec) => spec.upload)
  );
}

function problemsOf(defaulted: string[], leftovers: Json[] | undefined): Problem[] {
  const advice = "It was saved with another version of the node: check its values.";
  return [
    ...(defaulted.length > 0
      ? [warning("missing_values", `has no saved value for ${defaulted.join(", ")}. ${advice}`)]
      : []),
    ...(leftovers
      ? [warning("extra_values", `has more saved values than widgets, so ${quote(leftovers)} is not used. ${advice}`)]
      : []),
  ];
}
