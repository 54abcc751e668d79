import type { Target } from "@gesso/graph-core";
import { sameJson, stringifyJson } from "@gesso/graph-core";
import type { Three } from "@gesso/graph-core/compare";
import { SIDES } from "@gesso/graph-core/compare";
import { valueAt } from "../params/assign.ts";
import type { Param } from "../params/param.ts";
import { paramSchema, valueSchema } from "../params/param.ts";
import { targetKey } from "../wiring.ts";
import type { Arbiter } from "./arbiter.ts";
import type { FieldMerger } from "./merge-fields.ts";
import { present } from "./merge-fields.ts";
import type { Versions } from "./merge-named.ts";
import { fieldOf, mergeNamed } from "./merge-named.ts";
import type { Stage } from "./stage.ts";
import { mapThree, mergeSet, prevailing } from "./three.ts";

/** Both sides' parameters, field by field. */
export function mergeParams(stage: Stage, arbiter: Arbiter): Param[] {
  return mergeNamed(
    mapThree(stage.sides, ({ params }) => params),
    { part: "param", arbiter, merge: (versions, fields) => mergeParam(versions, fields, stage) },
  );
}

function mergeParam(versions: Versions<Param>, fields: FieldMerger, stage: Stage): Param {
  const { base, ours, theirs } = versions;
  const places = (targets: Target[] = [], which: keyof Three<Param>) =>
    targets.map((target) => stage.label(which, target)).join(", ") || "none";
  // The fields of two parameters that only share a name, or of two types, do not mix.
  if (ours.type !== theirs.type || (!base && !sameJson(ours.targets, theirs.targets))) {
    const describe = (param: Param | undefined, which: keyof Three<Param>) =>
      param ? `${param.type}, for ${places(param.targets, which)}` : "none";
    return fields.whole(null, versions, describe) ?? ours;
  }
  const value = <Field extends "label" | "help" | "default" | "min" | "max" | "step" | "multiline">(field: Field) =>
    fields.value(field, fieldOf(versions, field), paramSchema.shape[field]);
  const options = mapThree(fieldOf(versions, "options"), (list) => list ?? []);
  const targets = mapThree(fieldOf(versions, "targets"), (list) => list ?? []);
  const both = mergeSet(targets, targetKey);
  // Two sides that each moved it meant it to set one input, and not both.
  const isMovedTwice = SIDES.every((side) =>
    targets.base.some((was) => !targets[side].some((target) => targetKey(target) === targetKey(was))),
  );
  return present<Param>({
    name: ours.name,
    type: ours.type,
    label: value("label"),
    help: value("help"),
    default: followedDefault(versions, stage) ?? value("default"),
    min: value("min"),
    max: value("max"),
    step: value("step"),
    options: (ours.options ?? theirs.options) && mergeSet(options, stringifyJson),
    multiline: value("multiline"),
    targets: isMovedTwice ? fields.whole("targets", targets, places) : both,
  });
}

/** Where each side's default only repeats its graph's value, the graph's merge has decided, and is not asked twice. */
function followedDefault(versions: Versions<Param>, stage: Stage): Param["default"] {
  const [target] = versions.ours.targets;
  const { prompt } = stage.workflow;
  if (!target || !prompt || prevailing(fieldOf(versions, "default"))) return undefined;
  const follows = SIDES.every((side) => {
    const value = versions[side].default;
    return value !== undefined && sameJson(value, stage.valueIn(side, target));
  });
  return follows ? valueSchema.safeParse(valueAt(prompt, target)).data : undefined;
}
