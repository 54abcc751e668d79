import type { Prompt, Target } from "@gesso/graph-core";
import type { Assignment } from "../params/assign.ts";
import type { Param } from "../params/param.ts";
import type { Size } from "./read-size.ts";

/** Beyond this, models repeat their subject. The rest of the way is cropped. */
const MOST_ASPECT = 3;
const EMPTY_LATENT = /^Empty.*Latent/;

type Side = Pick<Param, "targets" | "min" | "max">;

/** The size nearest in shape to a target that has as many pixels as the one that the model is known to do. */
export function canvasFor(target: Size, usual: Size): Size {
  if (target.width * usual.height === target.height * usual.width) return usual;
  const aspect = Math.min(MOST_ASPECT, Math.max(1 / MOST_ASPECT, target.width / target.height));
  const step = [64, 32, 16].find((each) => usual.width % each === 0 && usual.height % each === 0) ?? 8;
  const side = (share: number) => Math.max(1, Math.round(Math.sqrt(usual.width * usual.height * share) / step)) * step;
  return { width: side(aspect), height: side(1 / aspect) };
}

/**
 * What gives a prompt's canvas the shape of a target: the parameters `width` and `height`, or else its one empty latent.
 * Nothing if it has neither, as when it starts from a picture.
 */
export function shapeCanvas(
  { prompt, params }: { prompt: Prompt; params: Param[] },
  target: Size,
): { canvas: Size; assignments: Assignment[] } | undefined {
  const [across, down] = findSides(prompt, params);
  const [width, height] = [across, down].map((side) => side?.targets[0] && numberAt(prompt, side.targets[0]));
  if (!across || !down || !width || !height) return undefined;
  const wanted = canvasFor(target, { width, height });
  const canvas = { width: within(wanted.width, across), height: within(wanted.height, down) };
  const set = ({ targets }: Side, value: number) => targets.map((at) => ({ ...at, value }));
  return { canvas, assignments: [...set(across, canvas.width), ...set(down, canvas.height)] };
}

function findSides(prompt: Prompt, params: Param[]): (Side | undefined)[] {
  const inputs = ["width", "height"];
  const exposed = inputs.map((input) => params.find(({ name, type }) => name === input && type === "int"));
  if (exposed.every(Boolean)) return exposed;
  const latents = Object.keys(prompt).filter((node) => EMPTY_LATENT.test(prompt[node]?.class_type ?? ""));
  const [node] = latents;
  return node === undefined || latents.length > 1 ? [] : inputs.map((input) => ({ targets: [{ node, input }] }));
}

function numberAt(prompt: Prompt, { node, input }: Target): number | undefined {
  const value = prompt[node]?.inputs[input];
  return typeof value === "number" && value > 0 ? value : undefined;
}

function within(value: number, { min = 1, max = Infinity }: Side): number {
  return Math.min(Number(max), Math.max(Number(min), value));
}
