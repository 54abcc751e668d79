import type { AppInput, Finding } from "@gesso/graph-core";
import { titleFromName } from "../address.ts";
import { canExpose } from "../params/expose.ts";
import type { Param } from "../params/param.ts";
import { nameSchema } from "../params/param.ts";
import type { Wiring } from "../wiring.ts";
import { originOf, specOf, targetKey } from "../wiring.ts";
import type { Declaration } from "./declaration.ts";
import { createNamer, findingAbout, nameFrom } from "./declaration.ts";
import { exposeAsDeclared } from "./expose-as-declared.ts";
import { findExternalInputs } from "./find-external-inputs.ts";

/** Widget names that say nothing of what the value is for. */
const GENERIC = /^(value|choice|string|text|string_[a-z])(_\d+)?$/;

/**
 * The parameters that the author chose, in App mode or with ComfyDeploy's nodes, and a warning for each that cannot be
 * one. `guesses` lend their names, such as `prompt`, to the inputs that the author did not name.
 */
export function declaredParams(
  wiring: Wiring,
  appInputs: AppInput[],
  guesses: Param[],
): { params: Param[]; findings: Finding[] } {
  const roles = new Map(guesses.flatMap(({ name, targets }) => targets.map((target) => [targetKey(target), name])));
  const uniqueName = createNamer();
  const owners = new Map<string, string>();
  const params: Param[] = [];
  const findings: Finding[] = [];
  for (const declared of inAuthorsOrder(fromAppMode(appInputs), findExternalInputs(wiring))) {
    const { place, targets } = declared;
    const problem = declared.problem ?? whyFixed(wiring, declared);
    const keys = problem ? [] : exposeAsDeclared(wiring, "any", targets).targets.map(targetKey);
    const owner = keys.map((key) => owners.get(key)).find(Boolean);
    if (problem || owner) {
      const cause = problem
        ? `${problem}. Mend it in ComfyUI, or map another with --param`
        : `the parameter ${owner} already sets the same value`;
      findings.push(
        findingAbout(place, "input_not_placed", `this ${place.by} input is not a parameter, because ${cause}.`),
      );
      continue;
    }
    const role = keys.map((key) => roles.get(key)?.replace(/_\d+$/, "")).find(Boolean);
    const param = describe(exposeAsDeclared(wiring, uniqueName(nameOf(declared, role)), targets), declared);
    params.push(param);
    for (const key of keys) owners.set(key, param.name);
    findings.push(...caveats(wiring, declared, param));
  }
  return { params, findings };
}

function fromAppMode(inputs: AppInput[]): Declaration[] {
  const counts = new Map<string, number>();
  for (const { node } of inputs) counts.set(node, (counts.get(node) ?? 0) + 1);
  return inputs.map(({ node, title, isTitled, widget, label, help, targets, problem }) => ({
    place: { by: "App mode", node, title, input: widget },
    label: label === widget ? undefined : label,
    title: isTitled && counts.get(node) === 1 ? title : undefined,
    help,
    targets,
    problem,
  }));
}

/** An app may show the value of an external input. It then has the app's place in the form, and ComfyDeploy's name. */
function inAuthorsOrder(app: Declaration[], external: Declaration[]): Declaration[] {
  const byTarget = new Map(
    external.flatMap((each) => each.targets.map((target) => [targetKey(target), each] as const)),
  );
  const shown = app.map((each) => each.targets.map((target) => byTarget.get(targetKey(target))).find(Boolean) ?? each);
  return [...new Set([...shown, ...external])];
}

function whyFixed(wiring: Wiring, { targets }: Declaration): string | undefined {
  const fixed = targets.find((target) => !canExpose(wiring, target));
  if (!fixed) return undefined;
  return originOf(wiring, fixed) ? "it does not hold text, a number or a switch" : "another node computes its value";
}

function nameOf({ place, name, label, title }: Declaration, role: string | undefined): string {
  if (name !== undefined && nameSchema.safeParse(name).success) return name;
  const widget = place.input?.slice(place.input.lastIndexOf(".") + 1) ?? "";
  const described = GENERIC.test(widget) && role !== "prompt" && role !== "negative" ? (nameFrom(title) ?? role) : role;
  return nameFrom(name) ?? nameFrom(label) ?? described ?? nameFrom(widget) ?? "input";
}

function describe(param: Param, { place, label, title, help }: Declaration): Param {
  // A title such as "Product photo" names a loader's one input, but not the steps of a sampler.
  const isTitleApt = param.type === "image" || param.type === "file" || GENERIC.test(place.input ?? "");
  const words = label ?? (isTitleApt ? title : undefined);
  const isNumbered = place.by === "App mode" && words === undefined && /_\d+$/.test(param.name);
  const note = help ?? (isNumbered ? `For ${place.title} (#${place.node}).` : undefined);
  return {
    ...param,
    ...(words && { label: (/^[a-z\d_.]+$/.test(words) ? titleFromName(words) : words).slice(0, 200) }),
    ...(note && { help: note.slice(0, 2000) }),
  };
}

function caveats(wiring: Wiring, { place, name, targets }: Declaration, param: Param): Finding[] {
  const findings: Finding[] = [];
  if (name !== undefined && name !== param.name) {
    const text = `its parameter is named ${param.name}, because ${JSON.stringify(name.slice(0, 80))} is taken or is not a valid name.`;
    findings.push(findingAbout(place, "input_renamed", text));
  }
  const branches = targets.flatMap((target) => specOf(wiring, target)?.branches ?? []);
  const left = new Set(branches.map(({ option }) => option).filter((option) => !param.options?.includes(option)));
  if (left.size > 0) {
    const text = `the parameter ${param.name} does not offer ${[...left].join(", ")}, for which the node needs other inputs than it was saved with. Make a template for each that you need.`;
    findings.push(findingAbout(place, "options_left_out", text));
  }
  return findings;
}
