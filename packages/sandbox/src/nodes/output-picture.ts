import type { NodeCall } from "./node-call.ts";
import { outputSize } from "./output-size.ts";
import type { Picture } from "./value.ts";

/** The nodes that only resample, which the sandbox does for real. */
const SCALES = /^(ImageScale\w*|ResizeImagesBy\w+|ResizeImageMaskNode|FluxKontextImageScale|ImageUpscaleWithModel)$/;
/** The nodes that change the count and leave each picture as it is. */
const SELECTS = /^(RepeatImageBatch|ImageFromBatch|CreateVideo|GetVideoComponents)$/;

/** The picture on one output of a node. */
export function outputPicture(call: NodeCall, type: string): Picture {
  const input = call.picture;
  const size = outputSize(call, type);
  const shape = { ...size, count: Math.max(1, Math.floor(outputCount(call, type))) };
  if (call.name === "EmptyImage") return { ...shape, source: { color: call.number("color") ?? 0 }, edits: [] };
  if (!input) return { ...shape, edits: [] };
  if (call.nodeClass.isOutput && !call.nodeClass.paid) return input;
  if (SELECTS.test(call.name)) return { ...input, ...shape };
  if (call.name === "RemoveBackground") return { ...shape, edits: [], joinsAs: "cut-out" };
  if (call.name === "InvertMask") return input;
  if (call.name === "JoinImageWithAlpha") {
    const image = call.input("image")?.picture ?? input;
    const kind = call.input("alpha")?.picture?.joinsAs;
    return kind ? { ...image, edits: [...image.edits, { kind }] } : image;
  }
  if (call.name === "ImageInvert") return { ...input, edits: [...input.edits, { kind: "invert" }] };
  if (!SCALES.test(call.name)) return { ...shape, edits: [] };
  const crop = call.text("crop") === "center" || call.name === "FluxKontextImageScale";
  const method = call.text("upscale_method", "scale_method") ?? "lanczos";
  return { ...input, ...shape, edits: [...input.edits, { kind: "resize", ...size, crop, method }] };
}

function outputCount(call: NodeCall, type: string): number {
  const incoming = call.picture?.count ?? 1;
  const length = call.number("length");
  if (/FromBatch$/.test(call.name)) return Math.min(length ?? 1, incoming - (call.number("batch_index") ?? 0));
  if (/^Repeat\w+Batch$/.test(call.name)) return incoming * (call.number("amount") ?? 1);
  if (/^((Image|Latent)Batch|Batch\w+Node)/.test(call.name)) {
    return [...call.inputs.values()].reduce((sum, value) => sum + (value.picture?.count ?? 0), 0);
  }
  if (call.nodeClass.paid) return call.number("n", "num_images", "number_of_images") ?? 1;
  // Elsewhere, `batch_size` is how many to work on at once.
  const makesBatch = !call.picture || (type === "LATENT" && call.number("width") !== undefined);
  const batch = makesBatch ? (call.number("batch_size") ?? (length === undefined ? undefined : 1)) : undefined;
  const layers = call.number("layers");
  return batch === undefined ? incoming : batch * (length ?? (layers === undefined ? 1 : layers + 1));
}
