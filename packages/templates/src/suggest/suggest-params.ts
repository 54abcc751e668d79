import type { Target } from "@gesso/graph-core";
import { isLink, nodeLabel, stringifyJson } from "@gesso/graph-core";
import { valueAt } from "../params/assign.ts";
import { canExpose, expose } from "../params/expose.ts";
import type { Param } from "../params/param.ts";
import type { Wiring } from "../wiring.ts";
import { classOf, inputsOf, makesPicture, originOf, specOf, targetKey, upstreamOf } from "../wiring.ts";
import { findTexts } from "./find-texts.ts";
import { numberedName, suggestOutputs } from "./suggest-outputs.ts";

/** The parameters that a workflow most likely wants, found among the nodes that feed its outputs. */
export function suggestParams(wiring: Wiring): Param[] {
  const outputs = suggestOutputs(wiring);
  const savers = outputs.filter((output) => !output.optional);
  const nodes = upstreamOf(
    wiring,
    (savers.length > 0 ? savers : outputs).map((output) => output.node),
  );
  const inputs = nodes.flatMap((node) => inputsOf(wiring, node)).filter((input) => canExpose(wiring, input));
  const named = (...names: string[]) => inputs.filter((input) => names.includes(lastName(input)));
  const uploads = (kind: string) => inputs.filter((input) => uploadKind(wiring, input) === kind);
  const texts = findTexts(wiring, nodes);
  const size = findSize(wiring, named("width"));
  const roles: [string, Target[]][] = [
    ["prompt", texts.positive],
    ["negative", texts.negative],
    ...["image", "mask", "video", "audio", "file"].map((kind): [string, Target[]] => [kind, uploads(kind)]),
    ["seed", named("seed", "noise_seed").filter((seed) => addsNoise(wiring, seed.node))],
    [isSquare(wiring, size) ? "size" : "width", size],
    ["height", size.map(heightBeside)],
    ...sizeSettings(wiring, nodes).map((setting): [string, Target[]] => [lastName(setting), [setting]]),
    ["steps", named("steps")],
    ["cfg", named("cfg")],
    [
      "model",
      samplersFirst(
        wiring,
        nodes,
        inputs.filter((input) => loadsMainModel(wiring, input)),
      ),
    ],
  ];

  const taken = new Set<string>();
  return roles.flatMap(([role, targets]) => {
    const params: Param[] = [];
    for (const group of groupByValue(wiring, targets)) {
      const param = expose(wiring, numberedName(role, params.length), group);
      if (param.targets.some((target) => taken.has(targetKey(target)))) continue;
      for (const target of param.targets) taken.add(targetKey(target));
      params.push(param);
    }
    // Numbered names say nothing, where a title such as "Refiner" does.
    if (params.length < 2) return params;
    return params.map((param) => ({
      ...param,
      help: `For ${param.targets
        .slice(0, 3)
        .map(({ node }) => nodeLabel(wiring.prompt, node))
        .join(", ")}.`,
    }));
  });
}

function lastName({ input }: Target): string {
  return input.slice(input.lastIndexOf(".") + 1);
}

function typedValue(wiring: Wiring, target: Target): string {
  return stringifyJson(valueAt(wiring.prompt, originOf(wiring, target) ?? target) ?? null);
}

/** Inputs with one role and one value, such as the prompt of a base and a refiner, belong to one parameter. */
function groupByValue(wiring: Wiring, targets: Target[]): Target[][] {
  const groups = new Map<string, Target[]>();
  for (const target of targets) {
    const value = typedValue(wiring, target);
    const group = groups.get(value) ?? [];
    group.push(target);
    groups.set(value, group);
  }
  return [...groups.values()];
}

function uploadKind(wiring: Wiring, target: Target): string | undefined {
  const kind = specOf(wiring, target)?.upload;
  return kind === "image" && classOf(wiring, target.node)?.outputs[0]?.type === "MASK" ? "mask" : kind;
}

function addsNoise({ prompt }: Wiring, node: string): boolean {
  const setting = valueAt(prompt, { node, input: "add_noise" });
  return setting !== "disable" && setting !== false;
}

function loadsMainModel(wiring: Wiring, target: Target): boolean {
  const nodeClass = classOf(wiring, target.node);
  const isModel = (socket: { type: string }) => socket.type === "MODEL";
  return Boolean(specOf(wiring, target)?.model && nodeClass?.outputs.some(isModel) && !nodeClass.inputs.some(isModel));
}

/** Puts the models that samplers use before those of detectors and the like. */
function samplersFirst(wiring: Wiring, nodes: string[], loaders: Target[]): Target[] {
  const reached = new Set(nodes.filter((node) => makesPicture(wiring, node)));
  for (const node of reached) {
    for (const target of inputsOf(wiring, node)) {
      const value = valueAt(wiring.prompt, target);
      if (isLink(value) && /^(MODEL|\*)$/.test(specOf(wiring, target)?.type ?? "*")) reached.add(value[0]);
    }
  }
  return loaders.toSorted((a, b) => Number(reached.has(b.node)) - Number(reached.has(a.node)));
}

function heightBeside({ node, input }: Target): Target {
  return { node, input: input.replace(/width$/, "height") };
}

/** Whether one value feeds both the width and the height. */
function isSquare(wiring: Wiring, [width]: Target[]): boolean {
  const fed = (side: Target) => expose(wiring, "side", [side]).targets.map(targetKey);
  return width !== undefined && fed(width).some((key) => fed(heightBeside(width)).includes(key));
}

/** The widths that set the picture's size: the first latent's, and those that were typed to match it. */
function findSize(wiring: Wiring, widths: Target[]): Target[] {
  const makesLatent = (node: string) => classOf(wiring, node)?.outputs.some((output) => output.type === "LATENT");
  const pairs = widths.filter((width) => canExpose(wiring, heightBeside(width)));
  const hasLatent = Object.keys(wiring.prompt).some(makesLatent);
  const anchor = hasLatent ? pairs.find(({ node }) => makesLatent(node)) : pairs.at(-1);
  const sizeAt = (width: Target) => `${typedValue(wiring, width)}x${typedValue(wiring, heightBeside(width))}`;
  return anchor ? [anchor, ...pairs.filter((width) => width !== anchor && sizeAt(width) === sizeAt(anchor))] : [];
}

/** Where one node works out both sides, from an aspect ratio for instance, its settings are the size. */
function sizeSettings(wiring: Wiring, nodes: string[]): Target[] {
  for (const node of nodes) {
    const [width, height] = ["width", "height"].map((input) => valueAt(wiring.prompt, { node, input }));
    if (!isLink(width) || !isLink(height) || width[0] !== height[0] || width[1] === height[1]) continue;
    const settings = inputsOf(wiring, width[0]);
    if (settings.every((setting) => canExpose(wiring, setting))) {
      return settings.filter((setting) => /^(aspect_ratio|megapixels|resolution|dimensions)$/.test(setting.input));
    }
  }
  return [];
}
