import type { Catalog, Graph, InputSpec, Target } from "@gesso/graph-core";
import { findClass, getOwn, inputSpecs } from "@gesso/graph-core";
import type { Conflict } from "@gesso/graph-core/compare";
import type { Param } from "../params/param.ts";
import { valueSchema } from "../params/param.ts";
import { fieldId, fieldIn } from "./field-id.ts";
import { nodeInDispute } from "./node-in-dispute.ts";
import { nodeAt, placeOf } from "./place-of.ts";
import type { Attempt } from "./remedies.ts";
import type { Rule } from "./template-merge.ts";

interface Context extends Attempt {
  catalog: Catalog;
  /** The ids of the open conflicts. A limit that is itself in dispute binds nothing yet. */
  open: Set<string>;
}

/** What a value of the caller's own should keep to: the limits of the parameter that it is for, then of the input. */
export function findRules(conflict: Conflict, context: Context): Rule[] {
  const { stage, template, catalog, open } = context;
  const known = (param: Param, field: "min" | "max" | "default") =>
    open.has(fieldId({ part: "param", name: param.name, field })) ? undefined : param[field];
  const own = (param: Param): Rule => {
    const { name, type, options } = param;
    const [min, max] = [known(param, "min"), known(param, "max")];
    return { name, type, ...(options && { options }), ...range(min, max) };
  };

  const { part, name, field } = fieldIn(conflict) ?? {};
  if (part === undefined) {
    const { which, node } = nodeInDispute(conflict, stage);
    const { input } = conflict;
    if (conflict.node === null || input === null) return [];
    const params = template.params.filter(({ targets }) =>
      targets.some((at) => at.node === node && at.input === input),
    );
    const graph = node === undefined ? stage.three[which].template.graph : template.graph;
    return [...params.map(own), ...inputRule(graph, { node: node ?? conflict.node, input }, catalog)];
  }
  const isGiven = part === "preset" || part === "sample";
  const param = template.params.find((each) => each.name === (isGiven ? field : part === "param" && name));
  if (!param) return [];
  const inputs = param.targets.flatMap((target) => inputRule(template.graph, target, catalog));
  if (isGiven || field === "default") return [own(param), ...inputs];
  if (field !== "min" && field !== "max") return [];
  const held = known(param, "default");
  const limit = field === "min" ? range(undefined, held ?? known(param, "max")) : range(held ?? known(param, "min"));
  return [{ name: field, type: param.type, ...limit }, ...inputs];
}

function range(min: unknown, max?: unknown): Pick<Rule, "min" | "max"> {
  const isNumber = (value: unknown) => typeof value === "number" || typeof value === "bigint";
  return { ...(isNumber(min) && { min }), ...(isNumber(max) && { max }) };
}

function inputRule(graph: Graph, { node, input: name }: Target, catalog: Catalog): Rule[] {
  const place = placeOf(graph, node);
  const saved = place && nodeAt(graph, place);
  const nodeClass = saved && findClass(catalog, saved.class);
  if (!nodeClass) return [];
  const values = Object.keys(saved.inputs).map((each) => [each, getOwn(saved.inputs, each)?.value ?? null]);
  const spec = inputSpecs(nodeClass, Object.fromEntries(values)).find((each) => each.name === name);
  if (spec?.type === "INT" || spec?.type === "FLOAT")
    return [{ name, type: spec.type === "INT" ? "int" : "float", ...range(spec.min, spec.max) }];
  if (spec?.type === "BOOLEAN") return [{ name, type: "bool" }];
  const options = spec && hasFixedOptions(spec) ? valueSchema.array().min(1).safeParse(spec.options).data : undefined;
  return options ? [{ name, type: "choice", options }] : [];
}

/** Lists of files differ from backend to backend. */
function hasFixedOptions({ model, upload, remote, multiselect }: InputSpec): boolean {
  return !model && !upload && !remote && !multiselect;
}
