import sharp from "sharp";

/** A PNG with detail in every direction, so that a wrong crop, scale or flip shows in its pixels. */
export function testPicture(width = 96, height = 64, shift = 0) {
  const raw = Buffer.alloc(width * height * 3);
  for (let at = 0; at < width * height; at++) {
    const [x, y] = [at % width, Math.floor(at / width)];
    raw.set([(x * 255) / width, (y * 255) / height, ((x ^ y) * 8 + shift) % 256], at * 3);
  }
  return sharp(raw, { raw: { width, height, channels: 3 } })
    .png()
    .toBuffer();
}

/** A picture's size and pixels, whatever its metadata. */
export async function pixels(bytes) {
  const { data, info } = await sharp(bytes).removeAlpha().raw().toBuffer({ resolveWithObject: true });
  return { width: info.width, height: info.height, data: data.toString("base64") };
}
