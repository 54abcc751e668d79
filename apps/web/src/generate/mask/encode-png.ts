/** Pixels as RGBA, with colour that is not multiplied by alpha. */
export type Pixels = Pick<ImageData, "width" | "height" | "data">;

const SIGNATURE = Uint8Array.of(137, 80, 78, 71, 13, 10, 26, 10);

/** Writes a PNG. A canvas could, but it drops the colour of transparent pixels, which is what a mask is made of. */
export async function encodePng({ width, height, data }: Pixels): Promise<Blob> {
  const stride = width * 4;
  const rows = new Uint8Array((stride + 1) * height);
  for (let y = 0; y < height; y++) rows.set(data.subarray(y * stride, (y + 1) * stride), y * (stride + 1) + 1);
  const packed = await new Response(
    new Blob([rows]).stream().pipeThrough(new CompressionStream("deflate")),
  ).arrayBuffer();
  const header = Uint8Array.of(...word(width), ...word(height), 8, 6, 0, 0, 0);
  const chunks = [chunk("IHDR", header), chunk("IDAT", new Uint8Array(packed)), chunk("IEND", new Uint8Array())];
  return new Blob([SIGNATURE, ...chunks], { type: "image/png" });
}

function word(value: number): number[] {
  return [24, 16, 8, 0].map((shift) => (value >>> shift) & 255);
}

function chunk(type: string, body: Uint8Array) {
  const bytes = new Uint8Array(body.length + 12);
  bytes.set([...word(body.length), ...new TextEncoder().encode(type)]);
  bytes.set(body, 8);
  bytes.set(word(crc32(bytes.subarray(4, -4))), body.length + 8);
  return bytes;
}

function crc32(bytes: Uint8Array): number {
  const table = Int32Array.from({ length: 256 }, (_, byte) => {
    let rest = byte;
    for (let bit = 0; bit < 8; bit++) rest = (rest >>> 1) ^ (rest & 1 ? 0xedb88320 : 0);
    return rest;
  });
  return ~bytes.reduce((crc, byte) => (crc >>> 8) ^ (table[(crc ^ byte) & 255] ?? 0), -1);
}
