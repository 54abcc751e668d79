import type { Size } from "../check-size.ts";
import type { Picture } from "../order.ts";
import { toSharp } from "../pixels/to-sharp.ts";
import { scale } from "../scale.ts";
import { inside } from "../steps/fit.ts";
import type { IsMarked } from "./finding.ts";

const LARGEST = 1024;
/** A smaller picture is enlarged, to leave room for stripes inside one of its pixels. */
const SMALLEST = 256;
const BLACK = [0, 0, 0];
const WHITE = [255, 255, 255];
const MAGENTA = [255, 0, 144];

/** A PNG of the picture on a chequerboard. What failed is striped and outlined, and the rest is faded. */
export async function drawOverlay(picture: Picture, isMarked: IsMarked): Promise<Uint8Array> {
  const longer = Math.max(picture.width, picture.height);
  const side = Math.min(LARGEST, longer * Math.ceil(SMALLEST / longer));
  const size = inside(picture, { width: side, height: side });
  const { data: shown, width, height } = await scale({ ...picture, isPixelArt: side > longer }, size);
  const marks = marksAt(size, picture, isMarked);
  const isOn = (x: number, y: number) => x >= 0 && y >= 0 && x < width && y < height && marks[y * width + x] === 1;
  const count = (x: number, y: number) => +isOn(x - 1, y) + +isOn(x + 1, y) + +isOn(x, y - 1) + +isOn(x, y + 1);
  const period = side > 512 ? 18 : 12;
  const data = Buffer.alloc(shown.length, 255);
  for (let y = 0, at = 0; y < height; y++)
    for (let x = 0; x < width; x++, at += 4) {
      const on = isOn(x, y);
      const stripe = (x + y) % period;
      let ink: number[] | undefined;
      if (!on) ink = count(x, y) > 0 ? BLACK : undefined;
      else if (count(x, y) < 4 || stripe === 1 || stripe === 2) ink = MAGENTA;
      else if (stripe === 0 || stripe === 3) ink = stripe ? BLACK : WHITE;
      const square = ((x >> 3) + (y >> 3)) % 2 ? 204 : 240;
      const cover = (shown[at + 3] ?? 0) / 255;
      for (let c = 0; c < 3; c++) {
        const color = (shown[at + c] ?? 0) * cover + square * (1 - cover);
        data[at + c] = ink ? (ink[c] ?? 0) : on ? color : 140 + color * 0.45;
      }
    }
  return toSharp({ data, width, height }).removeAlpha().png({ compressionLevel: 3 }).toBuffer();
}

/** A pixel is marked if any that it stands for is, so that shrinking loses no stray one. */
function marksAt(size: Size, source: Size, isMarked: IsMarked): Uint8Array {
  const marks = new Uint8Array(size.width * size.height);
  const [across, down] = [source.width / size.width, source.height / size.height];
  const first = (at: number, step: number) => Math.floor(at * step + 1e-6);
  for (let y = 0; y < size.height; y++)
    for (let row = first(y, down); row === first(y, down) || row < first(y + 1, down); row++)
      for (let x = 0; x < size.width; x++)
        for (let column = first(x, across); column === first(x, across) || column < first(x + 1, across); column++)
          if (isMarked(column, row)) marks[y * size.width + x] = 1;
  return marks;
}
