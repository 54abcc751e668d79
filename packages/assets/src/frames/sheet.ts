import type { Size } from "../check-size.ts";
import type { Picture } from "../order.ts";
import type { Box } from "../pixels/reframe.ts";

/** From the top left. */
export interface Point {
  x: number;
  y: number;
}

/** Where one frame is in an atlas. */
export interface Slice {
  /** Its pixels in the atlas, without their extrusion. */
  box: Box;
  /** Where those pixels belong in the whole frame. It is 0, 0 unless the frame was trimmed. */
  offset: Point;
}

/** Frames of one size, packed into one picture. */
export interface Sheet {
  atlas: Picture;
  slices: Slice[];
  frameSize: Size;
  /** As a share of the whole frame. */
  pivot: Point;
  fps: number;
  loop: boolean;
}
