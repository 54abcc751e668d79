import sharp from "sharp";

const SIDE = 1024;

/** A PNG with what makes a generated picture costly: gradients, blurred and sharp shapes, fine strokes, texture and grain. */
export async function drawScene(seed: number): Promise<Buffer> {
  let state = seed;
  const random = () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
  const upTo = (most: number) => Math.round(random() * most);
  const color = () => `hsl(${upTo(360)},${20 + upTo(50)}%,${10 + upTo(70)}%)`;
  const many = (count: number, draw: (index: number) => string) =>
    Array.from({ length: count }, (_, at) => draw(at)).join("");
  const place = () => `transform="translate(${upTo(SIDE)} ${upTo(SIDE)}) rotate(${upTo(360)})"`;
  const blob = (size: number) =>
    `<ellipse ${place()} rx="${8 + upTo(size)}" ry="${8 + upTo(size)}" fill="url(#g${upTo(15)})"/>`;
  const stroke = () =>
    `<path ${place()} d="M0 0q${upTo(60)} ${upTo(40)} ${upTo(120)} 0" stroke="${color()}" stroke-width="${1 + upTo(2)}"/>`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${SIDE}" height="${SIDE}" fill="none">
    ${many(16, (at) => `<linearGradient id="g${at}" y2="1"><stop stop-color="${color()}"/><stop offset="1" stop-color="${color()}"/></linearGradient>`)}
    <filter id="far"><feGaussianBlur stdDeviation="10"/></filter>
    <filter id="texture"><feTurbulence type="fractalNoise" baseFrequency="0.02" numOctaves="4" seed="${seed}"/></filter>
    <rect width="100%" height="100%" fill="url(#g0)"/>
    <g filter="url(#far)">${many(60, () => blob(160))}</g>
    ${many(70, () => blob(70))}${many(300, stroke)}
    <rect width="100%" height="100%" filter="url(#texture)" opacity="0.3"/>
  </svg>`;
  const pixels = new Uint8ClampedArray(await sharp(Buffer.from(svg)).removeAlpha().raw().toBuffer());
  const jitter = () => random() + random() - 1;
  for (let at = 0; at < pixels.length; at += 3) {
    const grain = 2 * jitter();
    for (let c = 0; c < 3; c++) pixels[at + c] += grain + jitter();
  }
  return sharp(pixels, { raw: { width: SIDE, height: SIDE, channels: 3 } })
    .png({ adaptiveFiltering: true })
    .toBuffer();
}
