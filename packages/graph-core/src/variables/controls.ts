import type { InputSpec } from "../catalog/catalog.ts";
import type { SeedControl } from "../graph/graph.ts";
import type { Json } from "../json/json.ts";
import type { WorkBudget } from "../work-budget.ts";
import type { ListVariable, NumberVariable, SeedVariable } from "./variable.ts";

/** The highest number that ComfyUI's browser draws or counts to. */
const HIGHEST = 2 ** 50;

type Unplaced<T> = T extends unknown ? Omit<T, "node" | "input" | "key"> : never;

/** How one value changes from run to run, whichever inputs it feeds. */
export type Series = Unplaced<SeedVariable | NumberVariable | ListVariable>;

/** A value with a "control after generate". */
export interface Controlled {
  control: Exclude<SeedControl, "fixed">;
  value: Json;
  /** The inputs that it feeds. */
  specs: InputSpec[];
  /** For a list: text or a `/pattern/` that options must match. */
  filter?: string;
}

/** The values that a control goes through, or nothing if they cannot be known. */
export function seriesOf(controlled: Controlled, budget: WorkBudget): Series | undefined {
  const type = controlled.specs[0]?.type;
  if (type === "COMBO") return listSeries(controlled, budget);
  return type === "INT" || type === "FLOAT" ? numberSeries(controlled, type === "INT") : undefined;
}

/** A counted number on one run: the saved one first, and never past its limits. */
export function numberAt({ control, start, min, max, step }: NumberVariable, turn: number, chance: number): number {
  const steps = Math.floor((max - min) / step + 1e-9);
  const number =
    control === "randomize"
      ? min + (chance % (steps + 1)) * step
      : start + (control === "decrement" ? -turn : turn) * step;
  const within = Math.min(Math.max(number, min), max);
  return Number.isInteger(within) ? within : Number(within.toPrecision(12));
}

/** A list's option on one run. */
export function optionAt({ control, start, options }: ListVariable, turn: number, chance: number): Json {
  const { length } = options;
  const places = {
    randomize: chance % length,
    increment: Math.min(start + turn, length - 1),
    decrement: Math.max(start - turn, 0),
    "increment-wrap": (start + turn) % length,
  };
  return options[places[control]] ?? null;
}

/** Only numbers that every one of the inputs accepts. */
function numberSeries({ control, value, specs }: Controlled, isWhole: boolean): Series | undefined {
  let [min, max, step] = [-HIGHEST, HIGHEST, 0];
  for (const spec of specs) {
    min = Math.max(min, Number(spec.min ?? 0));
    max = Math.min(max, Number(spec.max ?? HIGHEST));
    step = Math.max(step, spec.step ?? 0);
  }
  if (isWhole) [min, max, step] = [Math.ceil(min), Math.floor(max), Math.max(Math.floor(step), 1)];
  if (min > max) return undefined;
  if (isWhole && control === "randomize") return { kind: "seed", min: max > 0 ? Math.max(min, 0) : min, max, step };
  if (typeof value !== "number" || !(value >= min && value <= max)) return undefined;
  return { kind: "number", control, start: value, min, max, step: step || 0.5 };
}

/** A list of models or files is one backend's own, and none of them is ever picked for the artist. */
function listSeries({ control, value, specs, filter = "" }: Controlled, budget: WorkBudget): Series | undefined {
  if (specs.some((spec) => spec.model || spec.upload || spec.remote || spec.branches || spec.formats)) return undefined;
  const pattern = /^\/.*\/$/s.test(filter) ? budget.pattern(filter.slice(1, -1)) : undefined;
  const passes = pattern ?? ((name: string) => name.toLowerCase().includes(filter.toLowerCase()));
  const options = (specs[0]?.options ?? []).filter(
    (option) => typeof option === "string" && passes(option) && specs.every((spec) => spec.options?.includes(option)),
  );
  return options.length > 0 && !(pattern && budget.isSpent)
    ? { kind: "list", control, start: Math.max(options.indexOf(value), 0), options }
    : undefined;
}
