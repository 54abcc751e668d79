import type { InputSpec, NodeClass } from "../catalog/catalog.ts";
import { certainDefault, fillDefaults } from "../fix/certain-default.ts";
import { type GraphNode, type Input, SEED_CONTROLS, type SeedControl } from "../graph/graph.ts";
import { asArray, asObject, isJsonObject, type Json, type JsonObject, sameJson } from "../json/json.ts";
import { getOwn, setOwn, unlessEmpty } from "../json/records.ts";
import type { Pack } from "../packs/pack.ts";
import { packOf } from "../packs/packs.ts";
import { error, type Problem, quote, warning } from "../wording.ts";
import { type SlotVisitor, walkWidgetSlots, widgetDefault } from "./widget-slots.ts";

/** A node with names on its saved values, and what was doubtful about them. */
export interface ReadWidgets {
  node: GraphNode;
  /** For a node that stays unresolved, the one reason why. */
  problems: Problem[];
}

const CHECK = "It was saved with another version of the node: check its values.";

/** Names an unresolved node's saved values as ComfyUI would. The node stays unresolved if they cannot be read safely. */
export function readWidgets(unresolved: GraphNode, nodeClass: NodeClass): ReadWidgets {
  const saved = unresolved.unresolved?.values;
  const pack = packOf(unresolved.class);
  const special = pack.readValues?.(unresolved, saved);
  if (special === null) {
    const message =
      "was saved by an old version of its pack, in an order that is no longer known. Add it again in ComfyUI.";
    return { node: unresolved, problems: [error("unreadable_values", message)] };
  }
  const named = special ?? (isJsonObject(saved) ? saved : undefined);
  const list = named ? [] : withoutForcedInputs(asArray(saved), nodeClass.inputs);
  const reader = new ValueReader(unresolved, { pack, named, list });
  walkWidgetSlots(nodeClass.inputs, reader);
  const { inputs, defaulted, strangeOption } = reader;
  const rest = list.slice(reader.at);
  const leftovers = rest.some((value) => !isButton(value, nodeClass)) ? rest : undefined;
  if (strangeOption && (leftovers || Object.keys(inputs).some((name) => name.startsWith(`${strangeOption.name}.`)))) {
    const message = `the catalog has no ${quote(strangeOption.value)} for ${strangeOption.name}, so the values that come with it cannot be placed. Use a backend or a catalog that has it, or import the workflow in API format.`;
    return { node: unresolved, problems: [error("unknown_option", message)] };
  }

  const node: GraphNode = { class: unresolved.class, inputs };
  if (unresolved.mode) node.mode = unresolved.mode;
  if (unresolved.signature) node.signature = unresolved.signature;
  const extraValues = leftovers ?? reader.takeUnseen();
  const carried = extraValues ? { ...unresolved.carried, extraValues } : unresolved.carried;
  if (carried) node.carried = carried;
  const problems: Problem[] = [];
  if (defaulted.length > 0) {
    const message = `has no saved value for ${defaulted.map(({ name }) => name).join(", ")}. ${CHECK}`;
    // A fix writes down what is read here, and cannot write into a list that is in a pack's own order.
    const isCertain = defaulted.every((spec) => sameJson(getOwn(inputs, spec.name)?.value, certainDefault(spec)));
    const change = isCertain && (!special || isJsonObject(saved)) ? fillDefaults(defaulted) : undefined;
    problems.push({ ...warning("missing_values", message), change });
  }
  if (leftovers && !nodeClass.isOutput) {
    const message = `has more saved values than widgets, so ${quote(leftovers)} is not used. It was saved with another version of the node, and its values may have shifted: check them, or use a catalog of that version.`;
    problems.push(warning("extra_values", message));
  }
  return { node, problems };
}

/** A saved "control after generate". The oldest files hold a boolean. */
export function readControl(saved: Json | undefined): SeedControl {
  return saved === true ? "randomize" : (SEED_CONTROLS.find((control) => control === saved) ?? "fixed");
}

interface Saved {
  pack: Pack;
  named: JsonObject | undefined;
  list: Json[];
}

/** Gives each widget its saved value, by name or from the next place in the list. */
class ValueReader implements SlotVisitor {
  readonly inputs: Record<string, Input>;
  readonly defaulted: InputSpec[] = [];
  /** The first dynamic combo with an option that its class lacks. */
  strangeOption: { name: string; value: Json } | undefined;
  at = 0;
  private readonly className: string;
  private readonly saved: Saved;
  private readonly seen: string[] = [];

  constructor(node: GraphNode, saved: Saved) {
    this.inputs = { ...node.inputs };
    this.className = node.class;
    this.saved = saved;
  }

  value(spec: InputSpec, isSaved: boolean): Json | undefined {
    const { pack, named, list } = this.saved;
    const { name } = spec;
    if (pack.lacksWidget?.(this.className, spec)) return undefined;
    if (named) this.seen.push(name);
    let value = named ? getOwn(named, name) : isSaved ? list[this.at++] : undefined;
    if (value === undefined || (value === null && spec.type === "COMBO")) {
      const isNeeded = isSaved && (!spec.optional || spec.defaultOmitted);
      if (isNeeded && !getOwn(this.inputs, name)?.link) this.defaulted.push(spec);
      value = value === null && !spec.model && !spec.upload ? spec.options?.[0] : widgetDefault(spec);
    }
    if (value === undefined) return undefined;
    if (name === "sampler_name" && /^KSampler(Advanced)?$/.test(this.className) && typeof value === "string")
      value = value.replace(/^sample_/, "");
    if (spec.branches && !named && !spec.options?.includes(value)) this.strangeOption ??= { name, value };
    this.hold(name, value);
    return value;
  }

  control(spec: InputSpec): void {
    const saved = this.saved.named ? "fixed" : this.saved.list[this.at++];
    const control = readControl(saved === undefined ? (spec.controlDefault ?? "randomize") : saved);
    setOwn(this.inputs, spec.name, { ...getOwn(this.inputs, spec.name), control });
  }

  filler(): void {
    this.at++;
  }

  /** Keeps the named values that the pack reads undeclared, and returns the other ones that no widget took. */
  takeUnseen(): JsonObject | undefined {
    const { pack, named } = this.saved;
    if (!named) return undefined;
    const extra: JsonObject = {};
    for (const [name, value] of Object.entries(named)) {
      if (this.seen.includes(name)) continue;
      if (pack.takesUndeclared?.(this.className, name)) this.hold(name, value);
      else setOwn(extra, name, value);
    }
    return unlessEmpty(extra);
  }

  private hold(name: string, value: Json): void {
    const wired = getOwn(this.inputs, name);
    setOwn(this.inputs, name, wired ? { ...wired, value } : { value });
  }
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
