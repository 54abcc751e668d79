import type { Finding } from "@gesso/graph-core";
import { mergeCatalogs, validate } from "@gesso/graph-core";
import type { Revision } from "@gesso/templates";
import { knownCatalogs } from "../backends/authoring-catalog.ts";
import type { Deps } from "../deps.ts";

/**
 * The errors for which no backend would run a prompt, whatever its inputs. Missing models and packs are not among
 * them, since they can be installed, and it is enough that one version of ComfyUI takes it.
 */
export async function findObstacles(
  deps: Deps,
  { template, prompt }: Pick<Revision, "template" | "prompt">,
): Promise<Finding[]> {
  if (!prompt) return [];
  const targets = template.params.flatMap((param) => param.targets);
  const isObstacle = ({ severity, code, node, input }: Finding) =>
    severity === "error" &&
    code !== "missing_node_type" &&
    code !== "prompt_no_outputs" &&
    !targets.some((target) => target.node === node && target.input === input);
  const verdicts = (await knownCatalogs(deps)).map((catalog) =>
    validate(prompt, mergeCatalogs(catalog, deps.backends.bundled)).filter(isObstacle),
  );
  return verdicts.reduce((fewest, errors) => (errors.length < fewest.length ? errors : fewest));
}
