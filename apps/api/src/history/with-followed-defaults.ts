import { sameJson } from "@gesso/graph-core";
import type { Param, Template } from "@gesso/templates";
import { valueAt } from "@gesso/templates";
import type { StoredRevision } from "../registry/revision-store.ts";

/**
 * A template file with the defaults of its earlier push, where those only followed the graph. The file is never
 * rewritten, so it still has the defaults that were pulled, and they would seem to have been set back.
 */
export function withFollowedDefaults(file: Template, pulled: StoredRevision, pushed: StoredRevision): Template {
  const following = ({ template, prompt }: StoredRevision, name: string) =>
    template.params.find(
      (param) =>
        param.name === name && param.targets.every((at) => prompt && sameJson(valueAt(prompt, at), param.default)),
    )?.default;
  const params = file.params.map((param): Param => {
    const [was, now] = [following(pulled, param.name), following(pushed, param.name)];
    return was !== undefined && now !== undefined && sameJson(param.default, was) ? { ...param, default: now } : param;
  });
  return { ...file, params };
}
