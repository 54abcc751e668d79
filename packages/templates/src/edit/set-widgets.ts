import type { Catalog, SeedControl } from "@gesso/graph-core";
import type { Assignment } from "../params/assign.ts";
import type { Template } from "../template.ts";
import { targetKey } from "../wiring.ts";
import { followWidgets } from "./follow-widgets.ts";
import { Places } from "./places.ts";
import { readWidget } from "./read-widget.ts";
import { writeWidgets } from "./write-widgets.ts";

/** The template with values in the widgets behind inputs of its prompt, and its parameters in step. */
export function setWidgets(
  template: Template,
  values: (Assignment & { control?: SeedControl })[],
  catalog: Catalog,
): Template {
  const graph = values.reduce(
    (sofar, { value, control, ...target }) => writeWidgets(sofar, [target], { value, control, catalog }),
    template.graph,
  );
  if (graph === template.graph) return template;
  const places = new Places(template.graph, catalog);
  const targets = template.params.flatMap((param) => param.targets);
  const was = new Map(targets.map((target) => [targetKey(target), readWidget(places, target)]));
  return followWidgets({ ...template, graph }, { was, catalog });
}
