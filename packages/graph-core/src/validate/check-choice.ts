import type { InputSpec } from "../catalog/catalog.ts";
import { certainDefault } from "../fix/certain-default.ts";
import { type Json, sameJson } from "../json/json.ts";
import { error, offering, type Problem, quote, warning } from "../wording.ts";
import { closest } from "./closest.ts";
import { otherSpelling } from "./spell-model-paths.ts";

/** What is wrong with the value of a combo. Models and input files count only if the catalog `listsFiles`. */
export function checkChoice(value: Json, spec: InputSpec, listsFiles: boolean): Problem | undefined {
  const options = spec.options ?? [];
  if (options.includes(value)) return undefined;
  if (spec.upload || spec.model || options.length === 0) {
    const isName = typeof value === "string" ? value !== "" : spec.multiselect;
    if (!isName && (spec.upload || spec.model)) {
      const isRefused = listsFiles && !(spec.upload && value === "");
      return (isRefused ? error : warning)("value_not_in_list", `${quote(value)} names no file. Choose one.`);
    }
    if (spec.upload || !listsFiles) return listsFiles ? unlistedFile(value, spec) : undefined;
  }
  if (spec.remote) return undefined;
  const chosen = spec.multiselect && Array.isArray(value) ? value : [value];
  const stray = chosen.find((item) => !options.some((option) => sameOption(option, item)));
  if (stray === undefined) return undefined;
  if (spec.model) return missingModel(stray, spec);
  // The server never checks a dynamic combo: the node fails later, when it runs.
  const problem = (message: string) =>
    (spec.branches ? warning : error)("value_not_in_list", `${quote(stray)} is not one of the choices.${message}`);
  const near = nearestOption(stray, options);
  if (near !== undefined) return offering(problem(""), near);
  if (options.length === 0) return problem(" The backend lists none.");
  return offering(problem(` Choose from ${some(options)}.`), certainDefault(spec), "Its default");
}

/** The list has only the top of the input folder, and a file may be sent before the run, so this is never an error. */
function unlistedFile(value: Json, { options = [], remote }: InputSpec): Problem | undefined {
  if (remote || typeof value !== "string" || /[/\\]|\]$/.test(value)) return undefined;
  const problem = warning(
    "file_not_listed",
    `${quote(value)} is not in this backend's input folder. Upload it before a run.`,
  );
  return offering(problem, nearestOption(value, options), "Closest there");
}

function missingModel(value: Json, { name, options = [] }: InputSpec): Problem {
  const problem = (message: string) => error("value_not_in_list", `${quote(value)} ${message}`);
  const spelled = typeof value === "string" ? otherSpelling(value, options) : undefined;
  if (typeof value === "string" && spelled !== undefined) {
    return {
      ...problem(`has the other path separator. The backend spells it ${quote(spelled)}.`),
      suggestion: { value: spelled },
      change: { kind: "respell", input: name, from: value, to: spelled },
    };
  }
  const near = nearestOption(value, options);
  if (near !== undefined) return offering(problem("is not on this backend."), near, "Closest there");
  if (options.length === 0) return problem("is not on this backend. It has no model of this kind: install one there.");
  return problem(`is not on this backend. Install it there, or choose from ${some(options)}.`);
}

/** In Python, True equals 1. */
function sameOption(option: Json, value: Json): boolean {
  const plain = (item: Json) => (typeof item === "boolean" ? Number(item) : item);
  return sameJson(plain(option), plain(value));
}

function nearestOption(value: Json, options: Json[]): Json | undefined {
  const spell = (item: Json) => (typeof item === "string" ? item : quote(item));
  const size = (item: Json) => (item === "" ? Number.NaN : Number(spell(item)));
  const numbers = Number.isFinite(size(value)) ? options.filter((option) => Number.isFinite(size(option))) : [];
  const gap = (option: Json) => Math.abs(size(option) - size(value));
  if (numbers.length > 0) return numbers.reduce((best, option) => (gap(option) < gap(best) ? option : best));
  const names = options.map(spell);
  const near = closest(spell(value), names);
  return near === undefined ? undefined : options[names.indexOf(near)];
}

function some(options: Json[]): string {
  return (
    options
      .slice(0, 5)
      .map((option) => quote(option))
      .join(", ") + (options.length > 5 ? ` and ${options.length - 5} more` : "")
  );
}
