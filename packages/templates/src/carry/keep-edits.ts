import { stringifyJson } from "@gesso/graph-core";
import { exposeAsDeclared } from "../declared/expose-as-declared.ts";
import { canExpose } from "../params/expose.ts";
import type { Param } from "../params/param.ts";
import type { Wiring } from "../wiring.ts";

const DERIVED = ["default", "min", "max", "step", "options", "multiline"] as const;

/**
 * Brings an earlier parameter up to date with one that was just made from the new workflow. A default or a limit that
 * was the earlier workflow's own follows the new one; whatever a person set apart stays.
 */
export function keepEdits(param: Param, before: Wiring, fresh: Param): Param {
  const isKnown = param.targets.every((target) => canExpose(before, target));
  const base = isKnown ? exposeAsDeclared(before, param.name, param.targets) : fresh;
  const { label, help } = param;
  if (base.type !== fresh.type) return { ...fresh, ...(label && { label }), ...(help && { help }) };
  const result = { ...param, targets: fresh.targets };
  if (param.type !== base.type) return result;
  for (const field of DERIVED) {
    // An API file cannot say "randomize", and artists fix a seed while they work. Neither should freeze it for apps.
    if (field === "default" && param.type === "seed" && param.default === undefined) continue;
    if (stringifyJson([param[field]]) !== stringifyJson([base[field]])) continue;
    if (fresh[field] === undefined) delete result[field];
    else Object.assign(result, { [field]: fresh[field] });
  }
  return result;
}
