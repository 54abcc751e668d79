import type { Picture } from "../order.ts";
import type { Box } from "../pixels/reframe.ts";
import type { Finding, GateOf, IsMarked } from "./finding.ts";
import { toGrey } from "./to-grey.ts";

/** How many tiles the overlay has along its longer side. */
const TILES = 16;

interface Plane {
  grey: Int16Array;
  width: number;
  height: number;
  /** Whether any pixel is not opaque. */
  isCutOut: boolean;
}

/** The `sharpness` gate: the variance of the Laplacian inside the subject. */
export function checkSharpness(picture: Picture, gate: GateOf<"sharpness">): Finding {
  const limit = gate.min ?? 100;
  const { width, height } = picture;
  const grey = toGrey(picture);
  const plane = { grey, width, height, isCutOut: grey.includes(-1) };
  const whole = { left: 0, top: 0, width, height };
  // A cut-out's outermost pixels hold some of the old backdrop, so they are left out, unless the subject is too thin.
  const value = varianceIn(plane, whole, 2) ?? varianceIn(plane, whole, 1) ?? 0;
  const cause = value === 0 ? " It has no detail inside its outline." : value < limit ? " It is soft or blurred." : "";
  return {
    passed: value >= limit,
    value,
    limit,
    summary: `Its sharpness is ${Math.floor(value)}, and must be at least ${limit}.${cause}`,
    mark: () => softTiles(plane, limit),
  };
}

/** Over the pixels that are opaque for `reach` in all four directions. Nothing if there are none. */
function varianceIn({ grey, width, height, isCutOut }: Plane, box: Box, reach: number): number | undefined {
  const right = Math.min(box.left + box.width, width - reach);
  const bottom = Math.min(box.top + box.height, height - reach);
  const rows = reach * width;
  let count = 0;
  let sum = 0;
  let squares = 0;
  for (let y = Math.max(box.top, reach); y < bottom; y++) {
    const start = y * width + Math.max(box.left, reach);
    let west = 0;
    let middle = grey[start - 1] ?? 0;
    let east = grey[start] ?? 0;
    for (let at = start, end = y * width + right; at < end; at++) {
      west = middle;
      middle = east;
      east = grey[at + 1] ?? 0;
      const north = grey[at - width] ?? 0;
      const south = grey[at + width] ?? 0;
      if (isCutOut) {
        if ((middle | west | east | north | south) < 0) continue;
        if (((grey[at - reach] ?? 0) | (grey[at + reach] ?? 0) | (grey[at - rows] ?? 0) | (grey[at + rows] ?? 0)) < 0)
          continue;
      }
      const laplacian = west + east + north + south - 4 * middle;
      count++;
      sum += laplacian;
      squares += laplacian * laplacian;
    }
  }
  return count > 0 ? squares / count - (sum / count) ** 2 : undefined;
}

function softTiles(plane: Plane, limit: number): IsMarked {
  const side = Math.max(8, Math.ceil(Math.max(plane.width, plane.height) / TILES));
  const soft = Array.from({ length: TILES * TILES }, (_, tile) => {
    const box = { left: (tile % TILES) * side, top: Math.floor(tile / TILES) * side, width: side, height: side };
    return (varianceIn(plane, box, 2) ?? 0) < limit;
  });
  return (x, y) =>
    (plane.grey[y * plane.width + x] ?? 0) >= 0 && !!soft[Math.floor(y / side) * TILES + Math.floor(x / side)];
}
