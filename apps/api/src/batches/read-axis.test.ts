import { expect, it } from "vitest";
import { readAxis } from "./read-axis.ts";

const read = (type, text) => readAxis({ name: "x", type }, text, { requireRoom() {}, drawSeed: () => "drawn" });

it.each([
  ["float", "0.1..0.3:0.1, 7", ["0.1", "0.2", "0.3", "7"]],
  ["float", "-0.5..0.6:0.5", ["-0.5", "0", "0.5"]],
  ["int", "30..10:10", ["30", "20", "10"]],
  ["seed", "5, random:2", ["5", "drawn", "drawn"]],
  ["choice", "euler, heun", ["euler", "heun"]],
  ["model", "a, v2.ckpt\r\nb.ckpt", ["a, v2.ckpt", "b.ckpt"]],
  ["text", "1..3, {a|b}", ["1..3, {a|b}"]],
])("reads the %s axis %j", (type, text, values) => expect(read(type, text)).toEqual(values));

it("refuses a range that never moves", () => expect(() => read("int", "1..3:0")).toThrow(/step of 1..3:0 is 0/));
