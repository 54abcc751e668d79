import sharp, { type KernelEnum, type Sharp } from "sharp";
import { drawFigure } from "../art/draw-figure.ts";
import { drawScene } from "../art/draw-scene.ts";
import type { Size } from "../nodes/output-size.ts";
import type { Picture, Theme } from "../nodes/value.ts";

const KERNELS = new Map<string, keyof KernelEnum>([
  ["nearest-exact", "nearest"],
  ["bilinear", "linear"],
  ["area", "linear"],
  ["bicubic", "cubic"],
]);

/** The size of an uploaded image, upright. */
export async function measure(file: Buffer, name: string): Promise<Size> {
  const metadata = await sharp(file, { limitInputPixels: false })
    .metadata()
    .catch(() => null);
  if (metadata && metadata.format !== "svg") return metadata.autoOrient;
  throw new Error(`${JSON.stringify(name)} is not an image that can be read. Upload a PNG, JPEG or WebP file.`);
}

/** One picture of a batch, in RGB unless it was given an alpha: the real pixels where they are known, else a placeholder. */
export async function renderPicture(
  { source, edits, width, height }: Picture,
  theme: Theme,
  index: number,
): Promise<Sharp> {
  let image: Sharp;
  if (!source) {
    const draw = theme.isSprite ? drawFigure : drawScene;
    image = sharp(Buffer.from(draw({ ...theme, digest: `${theme.digest}/${index}` }, { width, height })));
  } else if ("color" in source) {
    const background = { r: (source.color >> 16) & 255, g: (source.color >> 8) & 255, b: source.color & 255 };
    image = sharp({ create: { width, height, channels: 3, background } });
  } else {
    // Alpha goes first, in a pass of its own, or scaling would darken the colours under it.
    image = await settle(sharp(source.file, { autoOrient: true }).toColourspace("srgb").removeAlpha());
    for (const edit of edits) {
      if (edit.kind !== "resize") continue;
      const kernel = KERNELS.get(edit.method) ?? "lanczos3";
      image = await settle(image.resize(edit.width, edit.height, { fit: edit.crop ? "cover" : "fill", kernel }));
    }
  }
  const isInverted = edits.filter((edit) => edit.kind === "invert").length % 2 === 1;
  const whole = image.removeAlpha().negate(isInverted && { alpha: false });
  if (source && "file" in source && edits.some(({ kind }) => kind === "keep-alpha")) {
    const alpha = await settle(sharp(source.file, { autoOrient: true }).toColourspace("srgb").ensureAlpha());
    const input = await alpha.resize(width, height, { fit: "fill" }).png({ compressionLevel: 0 }).toBuffer();
    return settle((await settle(whole)).ensureAlpha().composite([{ input, blend: "dest-in" }]));
  }
  return edits.some(({ kind }) => kind === "cut-out") ? cutOut(await settle(whole), { width, height }) : whole;
}

/** An oval in the middle stands in for the subject. */
function cutOut(image: Sharp, { width, height }: Size): Promise<Sharp> {
  const oval = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"><ellipse cx="50%" cy="50%" rx="42%" ry="42%"/></svg>`;
  return settle(image.ensureAlpha().composite([{ input: Buffer.from(oval), blend: "dest-in" }]));
}

/** Runs a pipeline, so that more steps can follow: sharp applies only one resize in each. */
export async function settle(image: Sharp): Promise<Sharp> {
  const { data, info } = await image.raw().toBuffer({ resolveWithObject: true });
  return sharp(data, { raw: { width: info.width, height: info.height, channels: info.channels } });
}

/** The same shape, no longer than `side`. */
export function within({ width, height }: Size, side: number): Size {
  const scale = Math.min(1, side / Math.max(width, height));
  return { width: Math.max(1, Math.round(width * scale)), height: Math.max(1, Math.round(height * scale)) };
}
