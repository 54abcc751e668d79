import { lab65 } from "culori";
import fc from "fast-check";
import { expect, test } from "vitest";
import { gap } from "../testing/pictures.ts";
import { parseHex } from "./parse-hex.ts";
import { toLab } from "./to-lab.ts";

test("Lab agrees with culori", () => {
  const agrees = fc.property(fc.nat(0xffffff), (value) => {
    const hex = `#${value.toString(16).padStart(6, "0")}`;
    const { l, a, b } = lab65(hex);
    return gap(toLab(parseHex(hex)), [l, a, b]) < 0.05;
  });
  fc.assert(agrees, { seed: 1, numRuns: 500, examples: [[0], [0xffffff]] });
  expect(() => parseHex("red")).toThrow("#rrggbb");
});
