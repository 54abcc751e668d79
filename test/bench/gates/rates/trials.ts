import { type Order, type Picture, readPicture } from "@gesso/assets";
import sharp, { type Sharp } from "sharp";
import { type Corpus, LABELS, MAX_PIXELS, type Sample } from "./corpus.ts";

type Gate = Order["gates"][number];

/** One picture before one gate. */
export interface Case {
  picture: Picture;
  gate: Gate;
  reference?: Picture;
  size?: number;
}

/** Cases that should all have one outcome. */
export interface Trial {
  gate: Gate["type"];
  should: "pass" | "fail";
  title: string;
  samples: Sample[];
  /** `other` is a sample of another family. */
  make(sample: Sample, other: Sample): Case | Promise<Case>;
}

type Row = [should: Trial["should"], title: string, samples: Sample[], make: Trial["make"]];
type Change = (image: Sharp, picture: Picture) => Sharp | Promise<Sharp>;

/** Opens pixels in sharp. */
export const open = ({ data, width, height }: Picture) => sharp(data, { raw: { width, height, channels: 4 } });

async function alter(picture: Picture, change: Change): Promise<Picture> {
  return readPicture(await (await change(open(picture), picture)).png({ compressionLevel: 0 }).toBuffer(), MAX_PIXELS);
}

const same: Change = (image) => image;
const onWhite: Change = (image) => image.flatten({ background: "#ffffff" });
const turnHue =
  (hue: number): Change =>
  (image) =>
    image.modulate({ hue });
const recompress: Change = async (image, { width }) =>
  sharp(
    await image
      .resize(Math.round(width * 0.6))
      .webp({ quality: 50 })
      .toBuffer(),
  );
const shift: Change = async (image, { width, height }) => {
  const [left, top] = [Math.round(width * 0.03), Math.round(height * 0.02)];
  const wider = await image.extend({ left, top, extendWith: "copy" }).png({ compressionLevel: 0 }).toBuffer();
  return sharp(wider).extract({ left: 0, top: 0, width, height });
};
const blurInside: Change = async (image, picture) => {
  const data = await image.blur(2).raw().toBuffer();
  return open({ ...picture, data: Buffer.from(data.map((level, at) => (at % 4 === 3 ? picture.data[at] : level))) });
};
const enlarge: Change = async (image, { width }) =>
  sharp(
    await image
      .resize(Math.round(width / 4))
      .png()
      .toBuffer(),
  ).resize(width);
const fade: Change = (image) => image.linear([0.04, 0.04, 0.04, 1], [120, 120, 120, 0]);
const hide: Change = (image) => image.linear([1, 1, 1, 0], [0, 0, 0, 0]);

function paletteOf({ bytes }: Sample): Gate {
  const fills = (bytes.toString().match(/#([0-9a-f]{6}|[0-9a-f]{3})\b/gi) ?? []).map((hex) =>
    hex.length === 4 ? hex.replace(/\w/g, "$&$&") : hex,
  );
  // Black is SVG's default fill.
  return { type: "colors", palette: [...new Set([...fills, "#000000"])] };
}

/** All that is measured, each gate at its defaults. A title that ends in `*` is of pictures derived from real ones. */
export function trialsOf({ generated, icons, sprites, textures }: Corpus): Trial[] {
  const by =
    (gate: Gate | ((sample: Sample, other: Sample) => Gate), change = same): Trial["make"] =>
    async (sample, other) => ({
      picture: await alter(sample.picture, change),
      gate: typeof gate === "function" ? gate(sample, other) : gate,
      size: sample.bytes.length,
    });
  const likeness: Gate = { type: "likeness", reference: "reference" };
  const like =
    (change: Change): Trial["make"] =>
    async ({ picture }) => ({ picture: await alter(picture, change), gate: likeness, reference: picture });
  const unlike: Trial["make"] = ({ picture }, other) => ({ picture, gate: likeness, reference: other.picture });
  const twinOf = ({ name }: Sample) =>
    generated.find((twin) => LABELS.twins.some(([one, other]) => one === name && other === twin.name));
  const showing = (text: boolean) => generated.filter(({ name }) => LABELS.text[name] === text);
  const flat = generated.filter(({ hasAlpha }) => !hasAlpha);
  const cutOuts = [...icons, ...sprites];
  const all = [...generated, ...cutOuts];
  const sharpness: Gate = { type: "sharpness" };
  const square: Gate = { type: "size", width: 400, height: 400 };
  const isSquare = ({ picture }: Sample) => picture.width === 400 && picture.height === 400;
  const rows: Record<Gate["type"], Row[]> = {
    colors: [
      ["pass", "icons, on the fills in their own SVG", icons, by(paletteOf)],
      ["pass", "the same at a distance of 20", icons, by((icon) => ({ ...paletteOf(icon), distance: 20 }))],
      ["fail", "icons, on another icon's fills", icons, by((_, other) => paletteOf(other))],
      ["fail", "the same at a distance of 20", icons, by((_, other) => ({ ...paletteOf(other), distance: 20 }))],
      ["fail", "icons with their hue turned by 40° *", icons, by(paletteOf, turnHue(40))],
    ],
    sharpness: [
      ["pass", "generated", generated, by(sharpness)],
      [
        "pass",
        "those of them that are 1,024 pixels wide or more",
        generated.filter(({ picture }) => picture.width >= 1024),
        by(sharpness),
      ],
      ["pass", "icons and sprites", cutOuts, by(sharpness)],
      [
        "fail",
        "generated, blurred by σ 1 *",
        generated,
        by(sharpness, (image) => image.blur({ sigma: 1, precision: "float", minAmplitude: 0.01 })),
      ],
      ["fail", "generated, shrunk to a quarter and enlarged again *", generated, by(sharpness, enlarge)],
      ["fail", "icons and sprites, blurred by σ 2 inside a crisp outline *", cutOuts, by(sharpness, blurInside)],
    ],
    text: [
      ["pass", "generated, with no text", showing(false), by({ type: "text" })],
      ["pass", "sprites and terrain", [...sprites.slice(0, 50), ...textures], by({ type: "text" })],
      ["fail", "generated, with text", showing(true), by({ type: "text" })],
      ["fail", "sprites, with a white caption across their feet *", sprites.slice(0, 25), captioned("#fff")],
      ["fail", "the same in black *", sprites.slice(25, 50), captioned("#000")],
    ],
    likeness: [
      [
        "pass",
        "generated, against a model's upscale or retouch of it",
        generated.filter(twinOf),
        (sample) => unlike(sample, twinOf(sample) ?? sample),
      ],
      ["pass", "all, at 60% of the size and WebP quality 50 *", all, like(recompress)],
      ["pass", "all, moved by 3% and 2% *", all, like(shift)],
      ["fail", "generated, against another", generated, unlike],
      ["fail", "icons, against another", icons, unlike],
      ["fail", "sprites, against another unit's", sprites, unlike],
      ["fail", "all, with their hue turned by 120° *", all, like(turnHue(120))],
    ],
    size: [
      ["pass", "generated, of 400x400", generated.filter(isSquare), by(square)],
      ["fail", "all of another size", all.filter((sample) => !isSquare(sample)), by(square)],
    ],
    transparency: [
      ["pass", "icons and sprites, as `transparent`", cutOuts, by({ type: "transparency", expect: "transparent" })],
      ["pass", "generated with no alpha channel, as `opaque`", flat, by({ type: "transparency", expect: "opaque" })],
      [
        "fail",
        "generated with no alpha channel, as `transparent`",
        flat,
        by({ type: "transparency", expect: "transparent" }),
      ],
      ["fail", "icons and sprites, as `opaque`", cutOuts, by({ type: "transparency", expect: "opaque" })],
      [
        "fail",
        "icons and sprites on white, as `transparent` *",
        cutOuts,
        by({ type: "transparency", expect: "transparent" }, onWhite),
      ],
    ],
    "not-blank": [
      ["pass", "all", all, by({ type: "not-blank" })],
      ["fail", "generated, faded to 4% of their contrast *", generated, by({ type: "not-blank" }, fade)],
      ["fail", "icons and sprites with an empty mask *", cutOuts, by({ type: "not-blank" }, hide)],
    ],
  };
  return Object.entries(rows).flatMap(([gate, list]) =>
    list.map(([should, title, samples, make]) => ({ gate: gate as Gate["type"], should, title, samples, make })),
  );
}

function captioned(fill: string): Trial["make"] {
  const text = `<text x="256" y="440" font-family="sans-serif" font-size="64" text-anchor="middle" fill="${fill}">Level Seven</text>`;
  const input = Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg" width="512" height="512">${text}</svg>`);
  return async ({ picture }) => {
    const image = open(picture).resize(512, 512, { fit: "contain", background: "#0000" }).composite([{ input }]);
    return { picture: await readPicture(await image.png().toBuffer(), MAX_PIXELS), gate: { type: "text" } };
  };
}
