import type { Size } from "../check-size.ts";
import type { Picture } from "../order.ts";
import { middleOf, reframe } from "../pixels/reframe.ts";
import { scale } from "../scale.ts";

/** The largest size of one shape that lies inside another size. */
export function inside(shape: Size, room: Size): Size {
  const factor = Math.min(room.width / shape.width, room.height / shape.height);
  return {
    width: Math.max(1, Math.round(shape.width * factor)),
    height: Math.max(1, Math.round(shape.height * factor)),
  };
}

/** The largest middle part that has a shape. */
export function crop(picture: Picture, shape: Size): Picture {
  return reframe(picture, middleOf(picture, inside(shape, picture)));
}

/** Fills a size with the picture's middle. */
export function cover(picture: Picture, size: Size): Promise<Picture> {
  return scale(crop(picture, size), size);
}

/** Shows the whole picture in a size, with transparency on two sides. */
export async function contain(picture: Picture, size: Size): Promise<Picture> {
  const scaled = await scale(picture, inside(picture, size));
  return reframe(scaled, middleOf(scaled, size));
}
