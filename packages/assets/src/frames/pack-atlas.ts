import type { Frames } from "@gesso/templates";
import { checkSize } from "../check-size.ts";
import type { Picture } from "../order.ts";
import { type Box, reframe } from "../pixels/reframe.ts";
import { boundsOf } from "./bounds-of.ts";
import { layOutGrid, layOutTightly } from "./lay-out.ts";
import type { Point, Sheet } from "./sheet.ts";

/** Copies frames of one size into one picture, pixel for pixel. */
export function packAtlas(frames: Picture[], options: Frames, maxPixels: number): Pick<Sheet, "atlas" | "slices"> {
  const { pack = "grid", padding = 2, extrude = 1 } = options;
  const cells = frames.map((frame) => {
    const part = pack === "tight" ? drawnPart(frame) : { left: 0, top: 0, width: frame.width, height: frame.height };
    return { frame, part, width: part.width + 2 * extrude, height: part.height + 2 * extrude };
  });
  const { placed, ...size } =
    pack === "tight" ? layOutTightly(cells, padding) : layOutGrid(cells, padding, columnsFor(frames.length, options));
  checkSize(size, maxPixels, "Packing the frames");
  const atlas = { ...size, data: Buffer.alloc(size.width * size.height * 4), isPixelArt: frames[0]?.isPixelArt };
  const slices = placed.map(({ frame, part, x, y }) => {
    const corner = { x: x + extrude, y: y + extrude };
    paste(reframe(frame, part), atlas, { ...corner, extrude });
    return { box: { ...part, left: corner.x, top: corner.y }, offset: { x: part.left, y: part.top } };
  });
  return { atlas, slices };
}

/** Engines refuse a frame of no size, so an empty one keeps a pixel. */
function drawnPart(frame: Picture): Box {
  return boundsOf(frame, 0) ?? { left: 0, top: 0, width: 1, height: 1 };
}

/** A sheet that came as one grid keeps its rows. */
function columnsFor(count: number, { grid }: Frames): number {
  return grid && count <= grid.columns * grid.rows ? grid.columns : Math.ceil(Math.sqrt(count));
}

function paste({ data, width, height }: Picture, atlas: Picture, { x, y, extrude }: Point & { extrude: number }): void {
  for (let row = -extrude; row < height + extrude; row++) {
    const from = Math.min(Math.max(row, 0), height - 1) * width * 4;
    const to = ((y + row) * atlas.width + x) * 4;
    const length = width * 4;
    data.copy(atlas.data, to, from, from + length);
    atlas.data.fill(data.subarray(from, from + 4), to - extrude * 4, to);
    atlas.data.fill(data.subarray(from + length - 4, from + length), to + length, to + length + extrude * 4);
  }
}
