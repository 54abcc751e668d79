import type { Frames } from "@gesso/templates";
import { AssetError, type Picture } from "../order.ts";
import { HAZE } from "../pixels/has-clear-border.ts";
import { reframe } from "../pixels/reframe.ts";
import type { Stepped } from "../steps/apply-steps.ts";
import { backdropOf, boundsOf } from "./bounds-of.ts";

/** A picture's cells by rows, all of one size, without the empty ones at the end. */
export function cutGrid(picture: Picture, { columns, rows }: NonNullable<Frames["grid"]>): Stepped {
  const [width, height] = [Math.floor(picture.width / columns), Math.floor(picture.height / rows)];
  const about = `A picture of ${picture.width}x${picture.height}`;
  const grid = `a grid of ${columns}x${rows}`;
  if (width === 0 || height === 0)
    throw new AssetError(`${about} is too small to cut into ${grid}. Give the grid fewer columns or rows.`);
  // Each cell starts where its true edge is, so that spare pixels do not add up to a drift.
  const cells = Array.from({ length: columns * rows }, (_, cell) => {
    const left = Math.floor(((cell % columns) * picture.width) / columns);
    const top = Math.floor((Math.floor(cell / columns) * picture.height) / rows);
    return reframe(picture, { left, top, width, height });
  });
  const backdrop = backdropOf(picture);
  const kept = 1 + cells.findLastIndex((cell, at) => at === 0 || boundsOf(cell, HAZE, backdrop));
  const empty = cells.length - kept;
  const warnings: string[] = [];
  if (picture.width % columns || picture.height % rows)
    warnings.push(
      `${about} does not divide evenly into ${grid}. Frames are ${width}x${height}, and the spare pixels were left out.`,
    );
  if (empty > 0)
    warnings.push(
      `The grid's last ${empty > 1 ? `${empty} cells are empty, and were` : "cell is empty, and was"} left out.`,
    );
  return { pictures: cells.slice(0, kept), warnings };
}
