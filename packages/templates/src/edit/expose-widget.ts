import { type Catalog, getOwn, WorkflowError } from "@gesso/graph-core";
import { expose } from "../params/expose.ts";
import type { Param } from "../params/param.ts";
import type { Template } from "../template.ts";
import { targetKey } from "../wiring.ts";
import { awakeWiring } from "./awake-wiring.ts";
import { fillSamples } from "./fill-samples.ts";
import { freeName } from "./free-name.ts";
import { nameParam } from "./name-param.ts";
import { removeParam } from "./named-parts.ts";
import { flatIdOf, type Place, Places } from "./places.ts";
import { readWidget } from "./read-widget.ts";

/** The parameter that sets a widget, if one does. */
export function paramAt({ graph, params }: Template, widget: Place, catalog: Catalog): Param | undefined {
  const keys = new Set(inputsBehind(new Places(graph, catalog), widget).map(targetKey));
  return params.find(({ targets }) => targets.some((target) => keys.has(targetKey(target))));
}

/** The template with one more parameter, last, for all that a widget feeds. A refusal throws `WorkflowError`. */
export function exposeWidget(template: Template, widget: Place, catalog: Catalog): Template {
  const places = new Places(template.graph, catalog);
  const refuse = (why: string) =>
    new WorkflowError("bad_param", `${places.label(flatIdOf(widget))} · ${widget.input} ${why}`);
  const holder = places.holderOf(widget);
  if (!holder && places.inputAt(widget)?.link)
    throw refuse("takes its value from a wire. Expose the widget at the wire's other end, or take the wire off.");
  if (!holder) throw refuse("has no value that a parameter could set. Give it one first.");
  const targets = inputsBehind(places, holder);
  const [first] = targets;
  if (!first) throw refuse("feeds no node that runs. Wire it to one first.");
  const owner = paramAt(template, holder, catalog);
  if (owner) throw refuse(`is already set by the parameter ${owner.name}.`);

  const wiring = awakeWiring(template.graph, first.node, catalog);
  const layout = getOwn(places.canvasAt(holder.path)?.layout.nodes ?? {}, holder.node);
  const title =
    getOwn(layout?.inputLabels ?? {}, holder.input) ?? (holder.input === "value" ? layout?.title : undefined);
  const name = freeName(nameParam(wiring, first, title), template.params);
  return addParam(template, expose(wiring, name, targets), catalog);
}

/** The template with a parameter added under a free name, and a value for it in each sample that needs one. */
export function addParam(template: Template, param: Param, catalog: Catalog): Template {
  const params = [...template.params, { ...param, name: freeName(param.name, template.params) }];
  return fillSamples({ ...template, params }, catalog);
}

/** The template with a widget fixed again. A parameter that set nothing else goes. */
export function unexposeWidget(template: Template, widget: Place, catalog: Catalog): Template {
  const param = paramAt(template, widget, catalog);
  if (!param) return template;
  const keys = new Set(inputsBehind(new Places(template.graph, catalog), widget).map(targetKey));
  const targets = param.targets.filter((target) => !keys.has(targetKey(target)));
  if (targets.length === 0) return removeParam(template, param.name);
  return { ...template, params: template.params.map((each) => (each === param ? { ...param, targets } : each)) };
}

function inputsBehind(places: Places, widget: Place) {
  const holder = places.holderOf(widget);
  return holder ? places.fedBy(holder).filter((target) => readWidget(places, target)) : places.fedBy(widget);
}
