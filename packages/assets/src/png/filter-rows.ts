import type { Picture } from "../order.ts";

/** How a picture's rows are laid out before they are compressed. */
export interface Layout {
  /** 3 leaves alpha out. */
  channels: 3 | 4;
  /** Each byte is stored as its difference from Paeth's guess, which suits all but pictures of a few colours. */
  isPredicted: boolean;
}

const PAETH = 4;

/** The rows of these numbers, as PNG holds them. */
export function filterRows({ data, width }: Picture, rows: number[], { channels, isPredicted }: Layout): Buffer {
  const length = 1 + width * channels;
  const filtered = Buffer.alloc(rows.length * length);
  const rowOf = (y: number) => (y < 0 ? Buffer.alloc(width * 4) : data.subarray(y * width * 4, (y + 1) * width * 4));
  for (const [index, y] of rows.entries()) {
    const to = filtered.subarray(index * length + 1, (index + 1) * length);
    if (isPredicted) predict(rowOf(y), rowOf(y - 1), to);
    else copy(rowOf(y), to);
    filtered[index * length] = isPredicted ? PAETH : 0;
  }
  return filtered;
}

function copy(row: Buffer, to: Buffer): void {
  if (row.length === to.length) to.set(row);
  else for (let at = 0, next = 0; at < row.length; at++) if ((at & 3) !== 3) to[next++] = row[at] ?? 0;
}

function predict(row: Buffer, above: Buffer, to: Buffer): void {
  const channels = (4 * to.length) / row.length === 3 ? 3 : 4;
  for (let channel = 0; channel < channels; channel++) {
    let left = 0;
    let corner = 0;
    for (let at = channel, next = channel; at < row.length; at += 4, next += channels) {
      const value = row[at] ?? 0;
      const up = above[at] ?? 0;
      to[next] = value - guess(left, up, corner);
      left = value;
      corner = up;
    }
  }
}

/** Whichever of the three is nearest to `left + up - corner`. It chooses by masks, since noise defeats branch prediction. */
function guess(left: number, up: number, corner: number): number {
  const fromLeft = magnitude(up - corner);
  const fromUp = magnitude(left - corner);
  const fromCorner = magnitude(left + up - 2 * corner);
  const upWins = (fromUp - fromLeft) >> 31;
  const best = left ^ ((left ^ up) & upWins);
  const least = fromLeft ^ ((fromLeft ^ fromUp) & upWins);
  return best ^ ((best ^ corner) & ((fromCorner - least) >> 31));
}

function magnitude(value: number): number {
  return (value ^ (value >> 31)) - (value >> 31);
}
