import type { Picture } from "../../order.ts";
import type { Backdrop } from "./find-backdrop.ts";
import type { Rings } from "./rings-of.ts";
import { spread } from "./spread.ts";
import { lengthOf, type Mix, type Tint, unmix } from "./unmix.ts";

/** A cut that is being softened. A pixel with no mix is wholly subject, or wholly backdrop. */
interface Edge extends Rings {
  picture: Picture;
  noise: number;
  tintAt: (index: number) => Tint;
  mixes: Map<number, Mix>;
}

/** How far alpha may fall on the way inward, as noise makes it. */
const DIP = 0.1;
/** The least spread between a vivid colour's channels. */
const VIVID = 100;

/**
 * Gives the pixels along a cut their alpha, and takes the backdrop out of their colour, in `cut`. The subject's colour is
 * handed outward ring by ring, and a pixel that lies between it and the backdrop is a mix of the two.
 */
export function softenEdges(picture: Picture, { colorAt, noise, ...rings }: Backdrop & Rings, cut: Buffer): void {
  const behind = new Uint8ClampedArray(3);
  const tintAt = (index: number): Tint => {
    colorAt(index, behind);
    const channel = (c: number) => (picture.data[index * 4 + c] ?? 0) - (behind[c] ?? 0);
    return [channel(0), channel(1), channel(2)];
  };
  const edge: Edge = { ...rings, picture, noise, tintAt, mixes: new Map() };
  for (const ring of edge.rings.toReversed()) {
    // A thin line has no deeper pixels, so its strongest go first and lend their colour sideways.
    const sorted = ring
      .map((index) => ({ index, strength: lengthOf(tintAt(index)) }))
      .sort((one, other) => other.strength - one.strength);
    for (const { index } of sorted) {
      const mix = explain(index, edge);
      if (mix && mix.alpha < 1) edge.mixes.set(index, mix);
    }
  }
  for (const index of edge.rings.slice(2).flat()) if (isWalledIn(index, edge)) edge.mixes.delete(index);

  const bytes = new Uint8ClampedArray(cut.buffer, cut.byteOffset, cut.length);
  for (const [index, { alpha, subject, rest }] of edge.mixes) {
    colorAt(index, behind);
    // Exact unmixing would divide the rest by alpha, and make a faint pixel's noise garish.
    for (let c = 0; c < 3; c++)
      bytes[index * 4 + c] = (behind[c] ?? 0) + (subject[c] ?? 0) + (rest[c] ?? 0) * alpha ** 2;
    bytes[index * 4 + 3] = alpha * (picture.data[index * 4 + 3] ?? 0);
    if (bytes[index * 4 + 3] === 0) bytes.fill(0, index * 4, index * 4 + 3);
  }
}

/** The best of the mixes that a pixel's deeper neighbours offer, or else ink, or else those of its own ring. */
function explain(index: number, edge: Edge): Mix | undefined {
  const { picture, depths, mixes, tintAt, noise } = edge;
  const seen = tintAt(index);
  const depth = depths[index] ?? 0;
  const around = neighboursOf(index, picture);
  const bestOf = (others: number[]) => {
    const offers = others.flatMap((other) => {
      const theirs = mixes.get(other) ?? { alpha: 1, subject: tintAt(other) };
      const mix = unmix(seen, theirs.subject, noise);
      return mix && mix.alpha <= theirs.alpha + DIP ? [mix] : [];
    });
    const doubt = ({ rest, subject }: Mix) => (lengthOf(rest) + noise) / lengthOf(subject);
    return offers.sort((one, other) => doubt(one) - doubt(other))[0];
  };
  const isStronger = (other: number) => lengthOf(tintAt(other)) > lengthOf(seen);
  return (
    bestOf(around.filter((other) => (depths[other] ?? 0) > depth)) ??
    (depth === 1 || depth === 2 ? asInk(index, edge) : undefined) ??
    bestOf(around.filter((other) => depth > 0 && depths[other] === depth && isStronger(other)))
  );
}

/** An outline thinner than a pixel shows its own colour nowhere. On a vivid backdrop, a darker shade of it is taken for black ink. */
function asInk(index: number, { picture, tintAt, noise }: Edge): Mix | undefined {
  const seen = tintAt(index);
  const toBlack = (c: number) => (seen[c] ?? 0) - (picture.data[index * 4 + c] ?? 0);
  const black: Tint = [toBlack(0), toBlack(1), toBlack(2)];
  const mix = Math.max(...black) - Math.min(...black) >= VIVID ? unmix(seen, black, noise) : undefined;
  return mix && mix.alpha > DIP ? mix : undefined;
}

/** Whether all that lies outward of a pixel is more solid than it is, as an outline is around a fill of the backdrop's colour. */
function isWalledIn(index: number, { picture, depths, mixes }: Edge): boolean {
  const alpha = mixes.get(index)?.alpha;
  if (alpha === undefined) return false;
  const outer = spread([index], picture, (other) => (depths[other] ?? 0) < (depths[index] ?? 0));
  return outer.every((other) => (mixes.get(other)?.alpha ?? Number.POSITIVE_INFINITY) > alpha + DIP);
}

function neighboursOf(index: number, { width, height }: Picture): number[] {
  const [x, y] = [index % width, Math.floor(index / width)];
  const around: number[] = [];
  for (let row = Math.max(y - 1, 0); row <= Math.min(y + 1, height - 1); row++)
    for (let column = Math.max(x - 1, 0); column <= Math.min(x + 1, width - 1); column++)
      if (row !== y || column !== x) around.push(row * width + column);
  return around;
}
