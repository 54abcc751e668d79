import { getOwn, type Target } from "@gesso/graph-core";
import { checkValue, type Param, type Template, type Value } from "@gesso/templates";
import { flatIdOf, type Places, readWidget, targetKey } from "@gesso/templates/edit";
import type { RunDetail } from "../../runs/run.ts";

/** A number that a run drew, and where it went. */
export interface DrawnSeed {
  name: string;
  /** The parameter that it was drawn for, if any. */
  param?: string;
  value: Value;
  targets: Target[];
  /** Whether the canvas now holds it, fixed. */
  isKept: boolean;
}

/** The seeds of a run whose widgets are still on the canvas: its seed parameters, and what was set to randomize. */
export function drawnSeeds({ run, sent }: { run: RunDetail; sent: Template }, places: Places): DrawnSeed[] {
  const exposed = sent.params.flatMap((param) => {
    const checked = checkValue(param, getOwn(run.inputs, param.name));
    const { name, type, targets } = param;
    return type === "seed" && "value" in checked ? { name, param: name, value: checked.value, targets } : [];
  });
  const controlled = (run.manifest?.resolved ?? []).flatMap(({ value, ...target }) =>
    typeof value === "number"
      ? { name: `${places.label(target.node)} · ${target.input}`, value, targets: [target] }
      : [],
  );
  const holders = new Set<string>();
  return [...exposed, ...controlled].flatMap((seed) => {
    const reading = seed.targets.map((target) => readWidget(places, target)).find(Boolean);
    const holder = reading && targetKey({ ...reading.holder, node: flatIdOf(reading.holder) });
    if (!holder || holders.has(holder)) return [];
    holders.add(holder);
    return { ...seed, isKept: reading.value === seed.value && (reading.control ?? "fixed") === "fixed" };
  });
}

/** What a run put in a parameter's widgets, even if the parameter had another name then, or was not yet exposed. */
export function lastValue({ run, sent }: { run: RunDetail; sent: Template }, param: Param): Value | undefined {
  const keys = new Set(param.targets.map(targetKey));
  const isOwn = (target: Target) => keys.has(targetKey(target));
  const then = sent.params.find(({ targets }) => targets.some(isOwn));
  const checked = checkValue(param, then ? getOwn(run.inputs, then.name) : run.manifest?.resolved?.find(isOwn)?.value);
  return "value" in checked ? checked.value : undefined;
}
