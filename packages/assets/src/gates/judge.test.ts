import type { Gate } from "@gesso/templates";
import fc from "fast-check";
import sharp from "sharp";
import { afterAll, describe, expect, test } from "vitest";
import type { Rgb } from "../color/parse-hex.ts";
import { toLab } from "../color/to-lab.ts";
import { BLUE, block, CLEAR, deliver, GREEN, paint, pixelOf, RED, toPng, WHITE } from "../frames/testing/sprites.ts";
import type { Picture, Verdict } from "../order.ts";
import { fromSharp } from "../pixels/from-sharp.ts";
import { reframe } from "../pixels/reframe.ts";
import { toSharp } from "../pixels/to-sharp.ts";
import { readPicture } from "../read-picture.ts";
import { checkColors } from "./check-colors.ts";
import { judge } from "./judge.ts";
import { isAllowed } from "./text/is-allowed.ts";
import { openTextReader } from "./text/open-text-reader.ts";

const reader = openTextReader();
afterAll(reader.close);

async function verdictOf(picture: Picture, gate: Gate, reference = picture): Promise<Verdict> {
  const rules = { gates: [gate], references: { approved: await toPng(reference) }, maxPixels: 1e7 };
  const [verdict] = await judge([{ picture, size: 2000 }], rules, reader.read);
  if (!verdict) throw new Error("There is no verdict.");
  expect(verdict.overlay === undefined).toBe(verdict.passed);
  return verdict;
}

/** Which of the overlay's quarters have marks, by rows. */
async function markedQuarters({ overlay = new Uint8Array() }: Verdict): Promise<number[]> {
  const { data, width, height } = await readPicture(overlay, 1024 * 1024);
  const quarters = new Set<number>();
  for (let at = 0; at < width * height; at++)
    if (data.readUIntBE(at * 4, 3) === 0xff0090)
      quarters.add(+(at % width >= width / 2) + 2 * +(at / width >= height / 2));
  return [...quarters].sort();
}

const grey = (level: number) => [level, level, level];
const likeness: Gate = { type: "likeness", reference: "approved" };

describe("colors", () => {
  const gate: Gate = { type: "colors", palette: ["#dc1e1e", "#1e3cdc"] };

  test("counts only opaque pixels, takes near shades, and marks the rest", async () => {
    const withStrays = (count: number) =>
      paint(40, 10, (x, y) =>
        x < 30 ? [0, 255, 0, 0] : y * 10 + x - 30 < count ? GREEN : y % 2 ? BLUE : [225, 38, 30],
      );
    expect(await verdictOf(withStrays(5), gate)).toMatchObject({ passed: true, value: 0.95, limit: 0.95 });
    const failed = await verdictOf(withStrays(6), gate);
    expect(failed.summary).toBe("94% of its opaque pixels are on the palette, and 95% must be.");
    expect(await markedQuarters(failed)).toEqual([1]);
  });

  test("agrees with converting every pixel", () => {
    const level = fc.integer({ min: 0, max: 255 });
    const property = fc.property(fc.tuple(level, level, level), fc.integer({ min: 0, max: 14 }), (color, distance) => {
      const near = (c: number, step: number) => Math.min(Math.max((color[c] ?? 0) + 3 * (step % 16) - 24, 0), 255);
      const colorAt = (x: number): Rgb => [near(0, x), near(1, x >> 4), near(2, x >> 8)];
      const lab = toLab(color);
      const isNear = (x: number) => Math.hypot(...toLab(colorAt(x)).map((part, c) => part - (lab[c] ?? 0))) <= distance;
      const palette = [`#${Buffer.from(color).toString("hex")}`];
      expect(
        checkColors(
          paint(4096, 1, (x) => [...colorAt(x)]),
          { type: "colors", palette, distance },
        ).value,
      ).toBe([...Array(4096).keys()].filter(isNear).length / 4096);
    });
    fc.assert(property, { seed: 9, numRuns: 25 });
  });

  test("at a distance of 0, takes only the palette's own", async () => {
    expect(
      (
        await verdictOf(
          paint(2, 1, (x) => (x ? RED : [221, 30, 30])),
          { ...gate, distance: 0 },
        )
      ).value,
    ).toBe(0.5);
  });
});

describe("sharpness", () => {
  const gate: Gate = { type: "sharpness" };

  test("is the variance of the Laplacian, however much transparency is around it", async () => {
    const checks = paint(20, 20, (x, y) => grey((x + y) % 2 ? 110 : 100));
    expect(await verdictOf(checks, gate)).toMatchObject({ passed: true, value: 40 ** 2, limit: 100 });
    expect((await verdictOf(reframe(checks, { left: -50, top: -9, width: 90, height: 90 }), gate)).value).toBe(40 ** 2);
  });

  test("is not faked by a crisp outline, its fringe, or hidden pixels", async () => {
    const cutOut = paint(40, 40, (x, y) => {
      const out = Math.max(Math.abs(x - 20), Math.abs(y - 20));
      return out > 12 ? [...grey(((x + y) % 2) * 255), 0] : out === 12 ? WHITE : grey(x * 2);
    });
    expect(await verdictOf(cutOut, gate)).toMatchObject({ passed: false, value: 0 });
  });
});

describe("likeness", () => {
  const face = (coat: number[], eyes: number) =>
    paint(128, 128, (x, y) => {
      if (Math.hypot(Math.abs(x - 64) - 18, y - eyes) < 9) return grey(20);
      return Math.hypot(x - 64, y - 64) < 44 ? coat : WHITE;
    });
  const approved = face(RED, 50);

  test("is whole for the reference itself, and survives resizing, recompression and a small shift", async () => {
    expect((await verdictOf(approved, { ...likeness, min: 1 })).passed).toBe(true);
    const moved = reframe(approved, { left: 4, top: -3, width: 128, height: 128 }, [255, 255, 255]);
    const copy = await fromSharp(sharp(await toSharp(moved).resize(90).jpeg({ quality: 40 }).toBuffer()));
    expect((await verdictOf(copy, likeness, approved)).value).toBeGreaterThan(0.85);
  });

  test("fails another colour or another shape, though the backdrop is the same", async () => {
    expect((await verdictOf(face(BLUE, 50), likeness, approved)).passed).toBe(false);
    expect((await verdictOf(block([5, 2, 6, 12], RED, WHITE), likeness, approved)).passed).toBe(false);
  });

  test("says when its reference is missing or is no picture", async () => {
    const rules = { gates: [likeness], maxPixels: 1e6 };
    await expect(judge([], { ...rules, references: {} })).rejects.toThrow(/approved, is missing/);
    await expect(judge([], { ...rules, references: { approved: Buffer.from("hello") } })).rejects.toThrow(
      /approved, cannot be used/,
    );
  });
});

describe("text", () => {
  // Drawn in strokes, since a machine may have no fonts.
  const HOTEL =
    "M0 0v40m0-20h24m0-20v40M52 0a15 20 0 0 0 0 40a15 20 0 0 0 0-40M76 0h28m-14 0v40M138 0h-22v40h22m-22-20h19M152 0v40h22";
  const sign = (ink: string, paper: string) =>
    fromSharp(
      sharp(
        Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg" width="480" height="240"><rect width="480" height="240" fill="${paper}"/>
          <path transform="translate(280 160)" d="${HOTEL}" fill="none" stroke="${ink}" stroke-width="6" stroke-linecap="square"/></svg>`),
      ),
    );

  test.each([
    ["#fc6", "#124"],
    ["#fff", "none"],
    ["#000", "none"],
  ])("is found in %s on %s", async (ink, paper) => {
    const verdict = await verdictOf(await sign(ink, paper), { type: "text" });
    expect(verdict).toMatchObject({ value: 1, limit: 0, summary: 'It shows text that is not allowed: "HOTEL".' });
    expect(await markedQuarters(verdict)).toEqual([3]);
  });

  test("that is allowed passes, as do shapes, after a read that failed", async () => {
    await expect(reader.read(Buffer.from("no picture"))).rejects.toThrow(/Reading text failed/);
    expect((await verdictOf(await sign("#222", "#eee"), { type: "text", allowed: ["Grand Hôtel"] })).passed).toBe(true);
    expect((await verdictOf(block([3, 3, 9, 9]), { type: "text" })).summary).toBe("It shows no text.");
  });

  test("an allowed word may be misread a little, but allows no other", () => {
    const read = ["GESS0!", "Gessa", "GessoStudio", "GO", "Guess", "GessoSale", "goal"];
    expect(read.filter((word) => isAllowed(word, ["Gesso Studio", "go", ""]))).toEqual(read.slice(0, 4));
  });
});

test("size names all that is wrong, and marks what is too much", async () => {
  const picture = block([2, 2, 4, 4]);
  expect((await verdictOf(picture, { type: "size", width: 16, height: 16, maxBytes: 2000 })).passed).toBe(true);
  const verdict = await verdictOf(picture, { type: "size", width: 16, height: 12, maxBytes: 1999 });
  expect(verdict).toMatchObject({
    value: 16,
    limit: 12,
    summary: "It is 16 pixels high, and must be 12. Its file has 2,000 bytes, and may have 1,999.",
  });
  expect(await markedQuarters(verdict)).toEqual([2, 3]);
});

test("transparency is that of the file, so a JPEG has none", async () => {
  const gates: Gate[] = [
    { type: "transparency", expect: "transparent" },
    { type: "transparency", expect: "opaque" },
  ];
  const outcomes = async (type: "png" | "jpeg") =>
    (await deliver([block([2, 2, 4, 4])], { format: { type } }, { gates })).verdicts.map(({ passed }) => passed);
  expect([await outcomes("png"), await outcomes("jpeg")]).toEqual([
    [true, false],
    [false, true],
  ]);
});

test("an overlay is at most 1024 pixels, and keeps a single stray one", async () => {
  const verdict = await verdictOf(
    paint(3000, 12, (x, y) => (x === 2000 && y === 1 ? CLEAR : RED)),
    { type: "transparency", expect: "opaque" },
  );
  const overlay = await readPicture(verdict.overlay ?? new Uint8Array(), 1e6);
  expect([overlay.width, pixelOf(overlay, 0, 0)[3], await markedQuarters(verdict)]).toEqual([1024, 255, [1]]);
});

test("grain is blank, and a small subject or a silhouette is not", async () => {
  const pictures = [
    paint(16, 16, (x, y) => grey((x * 7 + y * 13) % 12)),
    block([4, 4, 1, 2], RED, WHITE),
    block([1, 1, 14, 14], grey(0)),
  ];
  const verdicts = await Promise.all(pictures.map((picture) => verdictOf(picture, { type: "not-blank" })));
  expect(verdicts.map(({ passed }) => passed)).toEqual([false, true, true]);
});

test("a wholly transparent picture fails every gate that looks at its pixels", async () => {
  const gates: Gate[] = [
    { type: "colors", palette: ["#000000"], share: 0 },
    { type: "sharpness", min: 0 },
    { type: "text" },
    likeness,
    { type: "transparency", expect: "transparent" },
    { type: "not-blank" },
  ];
  for (const gate of gates)
    expect(await verdictOf(block([]), gate)).toMatchObject({
      passed: false,
      summary: expect.stringContaining("wholly transparent"),
    });
});
