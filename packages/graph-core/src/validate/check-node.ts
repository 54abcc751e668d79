import type { InputSpec } from "../catalog/catalog.ts";
import { certainDefault, fillDefaults } from "../fix/certain-default.ts";
import type { Json } from "../json/json.ts";
import { getOwn } from "../json/records.ts";
import { unwrapValue } from "../prompt/prompt.ts";
import { error, offering, type Problem, quote, warning } from "../wording.ts";
import { checkLink, type Scope } from "./check-link.ts";
import { checkValue, needsWire } from "./check-value.ts";
import type { IndexedNode } from "./prompt-index.ts";
import { checkByOwnRule, validatesItself } from "./self-validating.ts";
import { unknownInputs } from "./unknown-inputs.ts";

/** What is wrong with each input of one node of a known class, by input name. */
export function checkNode(at: IndexedNode, scope: Scope): [string, Problem][] {
  const { inputs } = at.node;
  let present = 0;
  for (const { name } of at.specs) if (Object.hasOwn(inputs, name)) present++;
  const unknown = present < Object.keys(inputs).length ? unknownInputs(at) : [];
  const problems: [string, Problem][] = [];
  for (const spec of at.specs) {
    const value = getOwn(inputs, spec.name);
    if (value === undefined ? spec.optional : spec.undeclared) continue;
    const problem = value === undefined ? missingInput(at, spec, unknown, scope) : checkInput(value, at, spec, scope);
    if (problem) problems.push([spec.name, problem]);
  }
  return unknown.length > 0 ? [...problems, ...unknown] : problems;
}

function checkInput(given: Json, at: IndexedNode, spec: InputSpec, scope: Scope): Problem | undefined {
  if (Array.isArray(given)) return checkLink(given, at, spec, scope);
  const value = unwrapValue(given);
  if (needsWire(spec))
    return scope.offerWire(warning("literal_for_link", `holds ${quote(value)}, but it takes a wire.`), { at, spec });
  const { class_type } = at.node;
  const bounded = !validatesItself(class_type, spec.name);
  const problem = checkValue(value, spec, { bounded, listsFiles: scope.listsFiles });
  return problem ?? (bounded ? undefined : checkByOwnRule(class_type, spec, value));
}

function missingInput(at: IndexedNode, spec: InputSpec, unknown: [string, Problem][], scope: Scope): Problem {
  const problem = (next: string) => (spec.branches ? warning : error)("required_input_missing", `is required.${next}`);
  const [mistyped] = unknown.find(([, { suggestion: to }]) => to && "input" in to && to.input === spec.name) ?? [];
  if (mistyped !== undefined) {
    const value = getOwn(at.node.inputs, mistyped) ?? null;
    const suggestion = Array.isArray(value) ? undefined : { value };
    return { ...problem(` Rename ${quote(mistyped)}, which the node does not have.`), suggestion };
  }
  if (!spec.widget) return scope.offerWire(problem(""), { at, spec });
  const missing = problem(spec.model || spec.upload ? " Choose a file." : " Give it a value.");
  const implied = impliedOption(at, spec);
  if (implied !== undefined) return offering(missing, implied, "Its other inputs are those of");
  const offered = offering(missing, certainDefault(spec), "Its default");
  // A value under a name that the class lacks may be this input's, from before it was renamed.
  const isInDoubt = unknown.some(([name]) => couldHold(spec, getOwn(at.node.inputs, name) ?? null));
  return isInDoubt ? offered : { ...offered, change: fillDefaults([spec]) };
}

function couldHold(spec: InputSpec, value: Json): boolean {
  if (typeof value === "object") return value !== null;
  const isNumeric = (spec.type === "INT" || spec.type === "FLOAT") && typeof value !== "boolean";
  const isSameKind = isNumeric || typeof value === typeof certainDefault(spec);
  return isSameKind && checkValue(value, spec, { bounded: true, listsFiles: false }) === undefined;
}

/** The option of a dynamic combo whose inputs the node has. */
function impliedOption({ node }: IndexedNode, { name, branches = [] }: InputSpec): string | undefined {
  const counts = branches.map(
    ({ inputs }) => inputs.filter((child) => Object.hasOwn(node.inputs, `${name}.${child.name}`)).length,
  );
  const most = counts.reduce((highest, count) => Math.max(highest, count), 0);
  return most > 0 ? branches[counts.indexOf(most)]?.option : undefined;
}
