import type { NodeCall } from "./node-call.ts";
import { roundHalfToEven } from "./round-half-to-even.ts";

/** In pixels. */
export interface Size {
  width: number;
  height: number;
}

/** The short sides of the sizes that Flux Kontext was trained on; `KONTEXT_LONG` has their long sides. */
const KONTEXT_SHORT = [672, 688, 720, 752, 800, 832, 880, 944, 1024];
const KONTEXT_LONG = [1568, 1504, 1456, 1392, 1328, 1248, 1184, 1104, 1024];

/** The size of a node's result: the one that its inputs ask for, else that of the picture that comes in. */
export function outputSize(call: NodeCall, type: string): Size {
  const from = call.picture ?? (type === "VIDEO" ? { width: 1280, height: 720 } : { width: 1024, height: 1024 });
  const size = byClass(call, from) ?? byInputs(call, from, type) ?? from;
  const isUnchanged = size === from && [...call.inputs.values()].some((value) => value.type === "LATENT");
  const cell = type === "LATENT" && !isUnchanged ? latentCell(call.name) : 1;
  // A latent is made of whole cells: scaling one rounds to the nearest, and any other size is cut down.
  const snap = (length: number) =>
    cell * (call.input("scale_by") ? roundHalfToEven(length / cell) : Math.floor(roundHalfToEven(length) / cell));
  return { width: snap(size.width), height: snap(size.height) };
}

/** The size of about that many megapixels, with sides that are multiples of `step`. */
export function sizeOfArea(shape: Size, megapixels: number, step = 1): Size {
  const { width, height } = scaled(shape, Math.sqrt((megapixels * 2 ** 20) / (shape.width * shape.height)));
  return { width: roundHalfToEven(width / step) * step, height: roundHalfToEven(height / step) * step };
}

/** The two numbers in a choice such as `16:9 (Widescreen)` or `1024x1536`. */
export function readPair(text: string | undefined, separator: ":" | "x"): Size | undefined {
  const pattern = separator === ":" ? /(\d{1,3}):(\d{1,3})/ : /(\d{2,5}) {0,2}[x×*] {0,2}(\d{2,5})/;
  const [, width, height] = pattern.exec(text ?? "") ?? [];
  return width && height ? { width: Number(width), height: Number(height) } : undefined;
}

/** How many pixels one cell of a latent covers. */
function latentCell(className: string): number {
  if (/LTXV|HunyuanImage/.test(className)) return 32;
  if (/Flux2|HunyuanVideo15|Wan22/.test(className)) return 16;
  return /Radiance|HiDreamO1/.test(className) ? 1 : 8;
}

function byClass(call: NodeCall, from: Size): Size | undefined {
  const number = (name: string) => call.number(name) ?? 0;
  switch (call.name) {
    case "ImageUpscaleWithModel":
      return scaled(
        from,
        Number(
          /(?:^|\D)([1-8])x|x([1-8])(?!\d)/i
            .exec(call.input("upscale_model")?.model ?? "")
            ?.slice(1)
            .join("") ?? 4,
        ),
      );
    case "LTXVLatentUpsampler":
      return scaled(from, 2);
    case "ImagePadForOutpaint":
      return {
        width: from.width + number("left") + number("right"),
        height: from.height + number("top") + number("bottom"),
      };
    case "ImageCrop":
    case "LatentCrop":
      return {
        width: Math.max(1, Math.min(number("width"), from.width - number("x"))),
        height: Math.max(1, Math.min(number("height"), from.height - number("y"))),
      };
    case "ImageRotate":
    case "LatentRotate":
      return /^(90|270)/.test(call.text("rotation") ?? "") ? { width: from.height, height: from.width } : from;
    case "ImageStitch":
      return stitched(call, from);
    case "FluxKontextImageScale": {
      const wide = KONTEXT_SHORT.map((short, at) => ({ width: KONTEXT_LONG[at] ?? short, height: short }));
      const sizes = [...wide, ...wide.map(({ width, height }) => ({ width: height, height: width }))];
      const distance = (size: Size) => Math.abs(size.width / size.height - from.width / from.height);
      return sizes.sort((a, b) => distance(a) - distance(b))[0];
    }
    default:
      return undefined;
  }
}

function byInputs(call: NodeCall, from: Size, type: string): Size | undefined {
  const width = call.number("width", "target_width", "custom_width");
  const height = call.number("height", "target_height", "custom_height");
  if (width && height) return { width, height };
  if (width) return scaled(from, width / from.width);
  if (height) return scaled(from, height / from.height);
  const named = readPair(call.text("size", "dimensions", "size_preset", "resolution"), "x");
  const ratio = readPair(call.text("aspect_ratio", "ratio"), ":");
  const lines = Number(
    /^(\d{3,4})p$/i.exec(call.text("resolution") ?? "")?.[1] ?? (ratio && type === "VIDEO" ? 720 : 0),
  );
  if (named) return named;
  if (lines) return scaled(ratio ?? from, lines / Math.min((ratio ?? from).width, (ratio ?? from).height));
  if (ratio) return sizeOfArea(ratio, 1, 16);
  if (!call.picture) return undefined;

  const factor = call.number("scale_by", "scale_ratio", "resize_type.multiplier");
  const megapixels = call.number("megapixels");
  const longer = call.number("largest_size", "longer_edge", "longer_size");
  const shorter = call.number("shorter_edge", "shorter_size");
  const multiple = call.number("resize_type.multiple");
  if (factor) return scaled(from, factor);
  if (megapixels) return sizeOfArea(from, megapixels, call.number("resolution_steps"));
  if (longer) return scaled(from, longer / Math.max(from.width, from.height));
  if (shorter) return scaled(from, shorter / Math.min(from.width, from.height));
  if (multiple) return { width: from.width - (from.width % multiple), height: from.height - (from.height % multiple) };
  return call.input("resize_type.match")?.picture;
}

function stitched(call: NodeCall, first: Size): Size {
  const second = call.input("image2")?.picture;
  if (!second) return first;
  const [along, across] = /left|right/.test(call.text("direction") ?? "")
    ? (["width", "height"] as const)
    : (["height", "width"] as const);
  const fitted = call.input("match_image_size")?.scalar ? scaled(second, first[across] / second[across]) : second;
  const gap = call.number("spacing_width") ?? 0;
  const size = { width: 0, height: 0 };
  size[along] = first[along] + Math.floor(fitted[along]) + gap + (gap % 2);
  size[across] = Math.max(first[across], fitted[across]);
  return size;
}

function scaled({ width, height }: Size, factor: number): Size {
  return { width: width * factor, height: height * factor };
}
