import type { Sheet } from "./sheet.ts";

/** A sheet in TexturePacker's "JSON (Hash)". Its one animation is called `name`, and its frames `name_0` and so on. */
export function writeAtlasJson(sheet: Sheet, name: string, image: string): string {
  const { atlas, slices, frameSize, pivot, fps, loop } = sheet;
  const frames = Object.fromEntries(
    slices.map(({ box, offset }, index) => [
      `${name}_${index}`,
      {
        frame: { x: box.left, y: box.top, w: box.width, h: box.height },
        rotated: false,
        trimmed: box.width < frameSize.width || box.height < frameSize.height,
        spriteSourceSize: { ...offset, w: box.width, h: box.height },
        sourceSize: { w: frameSize.width, h: frameSize.height },
        // TexturePacker's own word, then PixiJS's.
        pivot,
        anchor: pivot,
        duration: Math.round(1000 / fps),
      },
    ]),
  );
  const size = { w: atlas.width, h: atlas.height };
  const meta = { app: "Gesso", version: "1.0", image, format: "RGBA8888", size, scale: "1", fps, loop };
  return `${JSON.stringify({ frames, animations: { [name]: Object.keys(frames) }, meta }, null, 2)}\n`;
}
