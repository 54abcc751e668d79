import { type Catalog, sameJson, WorkflowError } from "@gesso/graph-core";
import { checkValue } from "../params/check-value.ts";
import { type Param, takesFile } from "../params/param.ts";
import type { Template } from "../template.ts";
import { targetKey } from "../wiring.ts";
import { fillSamples } from "./fill-samples.ts";
import { Places } from "./places.ts";
import { isDrawn, type Reading, readWidget } from "./read-widget.ts";
import { keptIfSame } from "./shift.ts";
import { writeWidgets } from "./write-widgets.ts";

interface Earlier {
  /** What the targets' widgets read before the change, by target. A parameter with none listed is left alone. */
  was: ReadonlyMap<string, Reading | undefined>;
  catalog: Catalog;
}

/** Where a widget of a parameter has changed, brings the default and the other widgets into line with it. */
export function followWidgets(template: Template, { was, catalog }: Earlier): Template {
  let { graph, params } = template;
  // Instances share their subgraph's widgets, so one parameter's write can reach another's: hence a second pass.
  for (let pass = 0; pass < 2 && (pass === 0 || graph !== template.graph); pass++) {
    const places = new Places(graph, catalog);
    const followed = params.map((param) => {
      if (!param.targets.some((target) => was.has(targetKey(target)))) return param;
      const pairs = param.targets.map((target) => ({
        earlier: was.get(targetKey(target)),
        now: readWidget(places, target),
      }));
      const changed = pairs.find(({ earlier, now }) => earlier && now && !sameReading(earlier, now));
      if (changed?.earlier && changed.now) {
        const next = withDefault(param, changed.earlier, changed.now);
        const { value, control } = changed.now;
        const isNewControl = control !== changed.earlier.control;
        graph = writeWidgets(graph, param.targets, { value, control: isNewControl ? control : undefined, catalog });
        return next;
      }
      const isBack =
        pairs.every(({ earlier }) => !earlier) && pairs.some(({ now }) => now && !sameJson(now.sent, param.default));
      if (isBack && param.default !== undefined)
        graph = writeWidgets(graph, param.targets, { value: param.default, catalog });
      return param;
    });
    params = keptIfSame(params, followed);
  }
  if (graph === template.graph && params === template.params) return template;
  return fillSamples({ ...template, graph, params }, catalog);
}

function sameReading(a: Reading, b: Reading): boolean {
  return sameJson(a.value, b.value) && sameJson(a.sent, b.sent) && a.control === b.control;
}

function withDefault(param: Param, earlier: Reading, reading: Reading): Param {
  const { default: old, ...bare } = param;
  const isSwitched = param.type === "seed" && isDrawn(earlier) !== isDrawn(reading);
  if (isSwitched && isDrawn(reading)) return old === undefined ? param : bare;
  if (takesFile(param) || (old === undefined && !isSwitched)) return param;
  const checked = checkValue(param, reading.sent);
  if ("value" in checked) return checked.value === old ? param : { ...param, default: checked.value };
  const message = `The parameter ${param.name} ${checked.problem}. Change what it allows in the Parameters tab first.`;
  throw new WorkflowError("bad_param", message);
}
