import sharp from "sharp";

export const node = (type, inputs) => ({ class_type: type, inputs, _meta: { title: type } });

/** A prompt that needs no model and no file: a plain picture, saved. */
export const swatch = ({ color = 255, ...more } = {}) => ({
  1: node("EmptyImage", { width: 32, height: 16, batch_size: 1, color, ...more }),
  2: node("SaveImage", { filename_prefix: "swatch", images: ["1", 0] }),
});

export const picture = (width = 40, height = 20) =>
  sharp({ create: { width, height, channels: 3, background: "#c83" } })
    .png()
    .toBuffer();

/** Small inputs for the text-to-image starter. */
export const SMALL = { width: 64, height: 64, steps: 2 };
