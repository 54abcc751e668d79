/** A colour's difference from the backdrop, in sRGB. */
export type Tint = [red: number, green: number, blue: number];

/** An edge pixel, as some of a subject's colour over the backdrop. */
export interface Mix {
  alpha: number;
  subject: Tint;
  /** What the two leave unexplained. */
  rest: Tint;
}

/** How much may be unexplained, as a share of the subject's contrast. A JPEG smears colour about this far at an edge. */
const SLACK = 0.25;

/** Explains a pixel as a mix of the backdrop and a subject's colour, if it lies near the line between them. */
export function unmix(seen: Tint, subject: Tint, noise: number): Mix | undefined {
  const contrast = lengthOf(subject);
  if (contrast <= 2 * noise) return undefined;
  const along = (seen[0] * subject[0] + seen[1] * subject[1] + seen[2] * subject[2]) / contrast;
  const share = Math.min(Math.max(along / contrast, 0), 1);
  const rest: Tint = [seen[0] - share * subject[0], seen[1] - share * subject[1], seen[2] - share * subject[2]];
  if (lengthOf(rest) > SLACK * contrast + noise) return undefined;
  const alpha = along <= noise ? 0 : along >= contrast - noise ? 1 : share;
  return { alpha, subject, rest };
}

/** How strong a tint is. */
export function lengthOf(tint: Tint): number {
  return Math.sqrt(tint[0] ** 2 + tint[1] ** 2 + tint[2] ** 2);
}
