import { compact, mapValues } from "../json/records.ts";
import type { Branch, Catalog, InputSpec } from "./catalog.ts";

/** Longer defaults are somebody's prose, not facts. */
const LONGEST_DEFAULT = 80;

/** The signatures alone: no descriptions, tooltips, long default texts, or names of a backend's files. */
export function catalogFacts(catalog: Catalog): Catalog {
  const classes = mapValues(catalog.classes, (nodeClass) =>
    compact({ ...nodeClass, description: undefined, inputs: nodeClass.inputs.map(inputFacts) }),
  );
  return compact({ classes, listsFiles: false, replacements: catalog.replacements });
}

function inputFacts(spec: InputSpec): InputSpec {
  const isProse = typeof spec.default === "string" && spec.default.length > LONGEST_DEFAULT;
  const listsFiles = spec.model || spec.upload;
  const namesFile = listsFiles && typeof spec.default === "string" && spec.default.includes(".");
  return compact({
    ...spec,
    tooltip: undefined,
    default: isProse || namesFile ? undefined : spec.default,
    defaultOmitted: isProse || spec.defaultOmitted,
    options: listsFiles ? [] : spec.options,
    branches: spec.branches?.map(branchFacts),
    formats: spec.formats?.map(branchFacts),
    children: spec.children?.map(inputFacts),
    grow: spec.grow && { ...spec.grow, member: inputFacts(spec.grow.member) },
  });
}

function branchFacts(branch: Branch): Branch {
  return { ...branch, inputs: branch.inputs.map(inputFacts) };
}
