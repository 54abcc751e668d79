import { type Prompt, slashed } from "@gesso/graph-core";
import { assign, assignmentsOf, posedParams, type Template, valueAt, withCopies } from "@gesso/templates";
import type { Connection } from "../../backends/connection.ts";
import type { Row } from "../../storage/database.ts";
import { environmentKey, hashData, type RunEnvironment } from "../environment/run-environment.ts";
import type { RunPlan } from "../plan-run.ts";

/** Equal for requests that ask a backend for the same files, whatever is made of them. Results are shared only within a `scope`. */
export function cacheKey(
  plan: RunPlan,
  template: Template,
  scope: { placeholder: boolean; owner: string | null },
): string {
  const { id } = template;
  const params = posedParams(plan.prompt, template.params);
  const outputs = template.outputs.map(({ name, node, optional }) => ({ name, node, optional }));
  const hashes = Object.fromEntries(plan.files.map(({ param, sha256, extension }) => [param, sha256 + extension]));
  const models = plan.models.map(({ node, input, name }) => ({ node, input, value: slashed(name) }));
  const prompt = assign(plan.prompt, [
    ...assignmentsOf(params, hashes),
    ...models,
    ...blankPrefixes(plan.prompt, template),
  ]);
  const nodes = Object.entries(prompt).map(([node, { class_type, inputs }]) => [node, { class_type, inputs }]);
  return hashData({ id, outputs, ...scope, prompt: Object.fromEntries(nodes) });
}

/** Among which runs a stored one shares results. */
export function scopeOf({
  placeholder,
  snapshotId,
  callerId,
}: Pick<Row.Run, "placeholder" | "snapshotId" | "callerId">) {
  return { placeholder, owner: snapshotId === null ? null : callerId };
}

/**
 * The key under which results from an environment are reused. The less that a backend tells of itself, the narrower
 * it is. Null if a file in it could change unseen.
 */
export function reusableKey(environment: RunEnvironment, { url, id, client }: Connection): string | null {
  const { comfyui, models, packs, files } = environment;
  if (files.some(({ size }) => size === null)) return null;
  const hidesCode = comfyui === null || packs.some(({ version }) => version === null);
  const hidesModels = models.some(({ size }) => size === null);
  // New code takes a restart, which only ComfyUI's own protocol lets us see.
  const span = client.kind === "comfyui" ? `${id} ${client.pulse.epoch}` : new Date().toISOString().slice(0, 10);
  return hashData([environmentKey(environment), (hidesCode || hidesModels) && url, hidesCode && span]);
}

/** A date in a file's name says nothing about its content. A name that the caller chose stays, as files embed it. */
function blankPrefixes(prompt: Prompt, { params, outputs }: Template) {
  const chosen = params.flatMap(({ targets }) => targets).filter(({ input }) => input === "filename_prefix");
  return outputs
    .flatMap(({ node }) => withCopies(prompt, node))
    .map((node) => ({ node, input: "filename_prefix", value: "" }))
    .filter((at) => typeof valueAt(prompt, at) === "string" && !chosen.some(({ node }) => node === at.node));
}
