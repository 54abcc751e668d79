import fc from "fast-check";
import { expect, test } from "vitest";
import { toSharp } from "../../pixels/to-sharp.ts";
import {
  BLUE,
  CLEAR,
  decoded,
  draw,
  gap,
  MAX_PIXELS,
  noiseFrom,
  pixelAt,
  pixelsOf,
  RED,
  WHITE,
} from "../../testing/pictures.ts";
import { applySteps } from "../apply-steps.ts";
import { removeBackground } from "./remove-background.ts";

const SIDE = 48;
const SCREEN = [0, 200, 60];
const remove = (picture, options = {}) => removeBackground(picture, { type: "remove-background", ...options });
const mix = (over, under, alpha) => [0, 1, 2].map((c) => over[c] * alpha + under[c] * (1 - alpha));
const disc =
  (radius, blur = 1.5) =>
  (x, y) =>
    Math.min(Math.max((radius - Math.hypot(x - 23.3, y - 24.1)) / blur + 0.5, 0), 1);

/** The worst error in alpha, and the worst that shows when the cut-out lies on black or white, both from 0 to 255. */
function errorsOf(cut, color, alphaAt) {
  const errors = pixelsOf(cut).map((pixel, at) => {
    const alpha = alphaAt(at % SIDE, Math.floor(at / SIDE));
    const shown = [CLEAR, WHITE].map((under) => gap(mix(pixel, under, pixel[3] / 255), mix(color, under, alpha)));
    return [Math.abs(pixel[3] - alpha * 255), Math.max(...shown)];
  });
  return { alpha: Math.max(...errors.map(([alpha]) => alpha)), shown: Math.max(...errors.map(([, shown]) => shown)) };
}

test("a soft edge gets its true alpha and colour back, on any backdrop", () => {
  const color = fc.tuple(fc.nat(255), fc.nat(255), fc.nat(255));
  const isRestored = fc.property(color, color, fc.constantFrom(1, 2), (subject, backdrop, blur) => {
    fc.pre(gap(subject, backdrop) > 100);
    const alphaAt = disc(15, blur);
    const errors = errorsOf(
      remove(draw(SIDE, SIDE, (x, y) => mix(subject, backdrop, alphaAt(x, y)))),
      subject,
      alphaAt,
    );
    expect(errors.alpha).toBeLessThan(8);
    expect(errors.shown).toBeLessThan(8);
  });
  fc.assert(isRestored, { seed: 1, numRuns: 20 });
});

test("noise, a gradient and a vignette are all backdrop", () => {
  const noise = noiseFrom(1);
  const behind = (x, y) => Array(3).fill(225 + (y - 24) - Math.hypot(x - 24, y - 24) ** 2 / 100);
  const picture = draw(SIDE, SIDE, (x, y) =>
    mix(BLUE, behind(x, y), disc(15)(x, y)).map((value) => value + 4 * noise()),
  );
  expect(errorsOf(remove(picture), BLUE, disc(15)).shown).toBeLessThan(20);
});

test("a JPEG of a green screen leaves no green and no specks", async () => {
  const picture = draw(SIDE, SIDE, (x, y) => mix(RED, SCREEN, disc(15)(x, y)));
  const cut = remove(await decoded(await toSharp(picture).jpeg({ quality: 85 }).toBuffer()));
  for (const [at, [red, green, , alpha]] of pixelsOf(cut).entries()) {
    const [x, y] = [at % SIDE, Math.floor(at / SIDE)];
    if (alpha > 0) expect(green).toBeLessThan(red / 2);
    if (disc(18)(x, y) === 0) expect(alpha).toBe(0);
    if (disc(11)(x, y) === 1) expect(alpha).toBe(255);
  }
});

test("the backdrop's colour stays inside an outline, however thin", () => {
  const ringAt = (x, y) => Math.max(Math.abs(x - 24), Math.abs(y - 24));
  const colorAt = (outside) => (x, y) =>
    ringAt(x, y) > 12 ? outside : ringAt(x, y) === 12 ? [0, 0, 0] : ringAt(x, y) === 10 ? RED : WHITE;
  expect(remove(draw(SIDE, SIDE, colorAt(WHITE)))).toEqual(draw(SIDE, SIDE, colorAt(CLEAR)));
});

test("ink thinner than a pixel loses a vivid backdrop's tint", () => {
  const picture = draw(SIDE, SIDE, (x, y) =>
    y < 9 || y > 30 || x < 9 || x > 30 ? SCREEN : x === 9 ? mix(CLEAR, SCREEN, 0.6) : WHITE,
  );
  expect(gap(pixelAt(remove(picture), 9, 20), [0, 0, 0, 153])).toBeLessThan(3);
});

test("a pale subject that stands on the border is kept", () => {
  const isSubject = (x, y) => y > 10 && x > 6 && x < 41;
  const cut = remove(draw(SIDE, SIDE, (x, y) => (isSubject(x, y) ? [215, 215, 215] : WHITE)));
  expect(cut).toEqual(draw(SIDE, SIDE, (x, y) => (isSubject(x, y) ? [215, 215, 215] : CLEAR)));
});

test("a named colour is taken from a small part of the border, and only that colour", () => {
  const picture = draw(SIDE, SIDE, (x) => (x < 4 ? WHITE : BLUE));
  expect(remove(picture, { color: "#ffffff" })).toEqual(draw(SIDE, SIDE, (x) => (x < 4 ? CLEAR : BLUE)));
  expect(remove(picture, { color: "#00ff00" })).toBeUndefined();
});

test("a scene is left with a warning, and a cut-out without one", async () => {
  const scene = draw(SIDE, SIDE, (x, y) => [x * 5, y * 5, 128]);
  const cutOut = draw(SIDE, SIDE, (x, y) => [0, 0, 0, 255 * disc(15)(x, y)]);
  const step = (picture) => applySteps([picture], [{ type: "remove-background" }], MAX_PIXELS);
  expect(await step(scene)).toEqual({ pictures: [scene], warnings: [expect.stringContaining("No flat backdrop")] });
  expect(await step(cutOut)).toEqual({ pictures: [cutOut], warnings: [] });
});

test("a backdrop alone goes whole, at the least of sizes and with no tolerance", () => {
  for (const [width, height] of [
    [1, 1],
    [1, 5],
    [5, 1],
    [3, 3],
  ])
    expect(
      remove(
        draw(width, height, () => BLUE),
        { tolerance: 0 },
      ),
    ).toEqual(draw(width, height, () => CLEAR));
});
