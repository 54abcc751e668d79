import { describe, expect, it } from "vitest";
import { readNumber, stepped } from "./numbers.ts";
import { weighWord } from "./weigh-word.ts";

const width = { name: "width", type: "INT", min: 16, max: 16384, step: 8 };
const seed = { name: "seed", type: "INT", min: 0, max: 2n ** 64n - 1n };
const cfg = { name: "cfg", type: "FLOAT", min: 0, max: 100, step: 0.1 };

describe("a number widget", () => {
  it.each([
    ["512*2", width, 1024],
    ["(1920 - 8) / 2", width, 960],
    ["515", width, 512],
    ["3", width, 16],
    ["1e9", width, 16384],
    ["18446744073709551614", seed, 18446744073709551614n],
    ["99999999999999999999999", seed, 2n ** 64n - 1n],
    ["7,5", cfg, 7.5],
    ["0,125", cfg, 0.125],
    [" .25 ", cfg, 0.25],
    ["-3", cfg, 0],
    ["0.1+0.2", cfg, 0.3],
    ["1,024", width, undefined],
    ["18446744073709551615-1", seed, undefined],
    ["1/0", cfg, undefined],
    ["2 3", cfg, undefined],
    ["(2", cfg, undefined],
    ["alert(1)", cfg, undefined],
    ["", cfg, undefined],
  ])("reads %j", (text, spec, value) => expect(readNumber(text, spec)).toBe(value));

  it("steps exactly, within its limits", () => {
    expect(stepped(2n ** 53n + 1n, 1, seed)).toBe(2n ** 53n + 2n);
    expect(stepped(Number.MAX_SAFE_INTEGER, 2, seed)).toBe(2n ** 53n + 1n);
    expect(stepped(0.2, 1, cfg)).toBe(0.3);
    expect(stepped(24, -5, width)).toBe(16);
    expect(stepped(10, 1, { type: "INT", min: 1, max: 12, step: 4 })).toBe(9);
  });
});

describe("weighting a word", () => {
  const weigh = (text, start, end, by) => weighWord({ text, start, end }, by).text;
  it("wraps the word at the caret or the selection, and unwraps at 1", () => {
    expect(weigh("a red fox, snow", 7, 7, 0.05)).toBe("a red (fox:1.05), snow");
    expect(weigh("a red fox", 1, 9, -0.05)).toBe("a (red fox:0.95)");
    expect(weigh("a (red fox:1.05)", 5, 5, 0.05)).toBe("a (red fox:1.1)");
    expect(weigh("a (red fox:1.05)", 2, 16, -0.05)).toBe("a red fox");
    expect(weigh("(a:1.2) b", 9, 9, 0.05)).toBe("(a:1.2) (b:1.05)");
    expect(weigh("a,  b", 3, 3, 0.05)).toBe("a,  b");
  });
});
