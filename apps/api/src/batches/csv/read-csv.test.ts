import { checkValue } from "@gesso/templates";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { readCsv } from "./read-csv.ts";
import { csvLine } from "./write-csv.ts";

const params = [
  { name: "prompt", type: "text" },
  { name: "negative", type: "text", label: "Keep out" },
  { name: "steps", type: "int" },
  { name: "cfg", type: "float" },
  { name: "seed", type: "seed" },
  { name: "tiled", type: "bool" },
  { name: "sampler", type: "choice", options: ["euler", "heun", 1.5] },
];

const read = (file, options = {}) => readCsv(file, { params, ...options });
const typed = ([name, text]) => [
  name,
  checkValue(
    params.find((param) => param.name === name),
    text,
  ).value,
];
const valuesOf = (file) => {
  const { rows, problems } = read(file);
  expect(problems).toEqual([]);
  return rows.map(({ values }) => Object.fromEntries(Object.entries(values).map(typed)));
};
const problemsOf = (file) => read(file).problems.map(({ message }) => message);

describe("a CSV", () => {
  it.each([
    ["one column, whose commas are text", "prompt\na key, brass; old", { prompt: "a key, brass; old" }],
    ["labels and any case as headings", "PROMPT ,keep out\na,b", { prompt: "a", negative: "b" }],
    ["a title above the header", "Model,Q3\n\nprompt,steps\na,2", { prompt: "a", steps: 2 }],
    ["notes in a # column, and an empty cell", "prompt,# notes,steps,\na,soon,,", { prompt: "a" }],
    ["a whole sheet of empty rows below", `prompt;steps\na;2${"\n;".repeat(2 ** 20)}`, { prompt: "a", steps: 2 }],
    ["a stray quote", 'prompt, steps\na 12" record, "3"', { prompt: 'a 12" record', steps: 3 }],
    ["a space after a closing quote", 'prompt,steps\n"a ""b"", c" ,3', { prompt: 'a "b", c', steps: 3 }],
    ["a text that begins with a quote", 'prompt,steps\n"OPEN" sign,3', { prompt: '"OPEN" sign', steps: 3 }],
    [
      "lines that begin with a quote, after a stray one",
      'prompt,negative\n12" disc,"""a""\nb"',
      { prompt: '12" disc', negative: '"a"\nb' },
    ],
    ["one column and a tab after it", 'prompt\t\n"a, b"\t', { prompt: "a, b" }],
    ["an empty cell between tabs", "prompt\tnegative\tsteps\n\tb\t2", { negative: "b", steps: 2 }],
    ["thousands, once a decimal comma shows", "steps;cfg\n1.200;7,5", { steps: 1200, cfg: 7.5 }],
    ["three decimals, where commas part the cells", "steps,cfg\n12.0,1.125", { steps: 12, cfg: 1.125 }],
    [
      "an exponent that loses no digit",
      "steps,seed\n1.2E+01,'9007199254740993",
      { steps: 12, seed: 9007199254740993n },
    ],
    ["booleans and choices as a German Excel has them", "tiled;sampler\nWAHR;1,5", { tiled: true, sampler: 1.5 }],
    ["Windows-1252", Buffer.from("prompt\ncaf\xe9 \x93\x80 5\x94", "latin1"), { prompt: "café “€ 5”" }],
  ])("may have %s", (_, file, values) => expect(valuesOf(file)).toEqual([values]));

  it.each([
    ['prompt,seed\n"two\nlines",1\n\nb,1.2E+15', /^Line 5, column seed: "1.2E\+15" was rounded/],
    ["prompt;cfg\na;1,234", /^Line 2, column cfg: "1,234" has two readings. Write 1234 or 1.2340/],
    ["prompt,steps\na key, brass,4", /^Line 2: it has 3 cells, and the header has 2/],
    ["prompt,stpes\na,4", /^Line 1, column 2: "stpes" is not a parameter/],
    ["prompt,Prompt\na,b", /^Line 1, column 2: prompt has a column already/],
    [",prompt\n0,a", /^Line 1, column 1: it has values but no heading/],
    ["\tprompt\n0\ta", /^Line 1, column 1: it has values but no heading/],
    ["prompt,negative\na,b\nprompt,negative\nc,d", /^Line 3: it repeats the header/],
    ["prompt,steps\n#NAME?,4", /^Line 2, column prompt: #NAME\? is the error of a formula/],
    ["prompt,steps\na,4\nTotal,4", /^Line 3: "Total" looks like a row of totals/],
  ])("names the place of the fault in %j", (file, message) => {
    expect(problemsOf(file)).toEqual([expect.stringMatching(message)]);
  });

  it.each([
    ["", /is empty/],
    ["a,4\nb,5", /has no header.*prompt, negative/],
    ["prompt\n\n", /no rows below/],
    ['prompt,steps\na,1\n"b,2\nc,3', /Line 3 opens a quote/],
    ['prompt,steps\na,1\n"b,2\nc,3\n"d",4', /Line 3 opens a quote/],
    [Buffer.from(`prompt${",".repeat(20_000)}\na`), /Line 1 has over 16384 cells/],
    ['prompt,steps\n"b,2\n"d" ,4', /Line 2 opens a quote/],
    [Buffer.from("PK\x03\x04"), /spreadsheet's own file/],
    [Buffer.from("prompt\n\xea\xeb\xfe\xf7", "latin1"), /Line 2 is neither UTF-8 nor Windows-1252/],
  ])("is refused whole if it is %j", (file, message) => expect(() => read(file)).toThrow(message));

  it("leaves out the columns that it is told to, and doubts seeds that all end as rounded ones do", () => {
    const { problems, notes } = read("seed,owner\n1234567890123450,Ana", { ignore: ["owner"] });
    expect([problems, notes]).toEqual([[], [expect.stringContaining("15th digit")]]);
    expect(read("seed\n1234567890123450\n1234567890123451").notes).toEqual([]);
  });
});

describe("any rows", () => {
  const letters = fc.constantFrom(...'ab ,;\t"\n=-@1é€語🙂');
  const text = fc.string({ unit: letters, minLength: 1, maxLength: 12 }).filter((each) => each === each.trim());
  const row = fc.record({
    prompt: text,
    cfg: fc.integer({ min: -99_999, max: 99_999 }).map((hundredths) => hundredths / 100),
    seed: fc.bigInt(0n, 2n ** 64n - 1n).map((seed) => (seed <= Number.MAX_SAFE_INTEGER ? Number(seed) : seed)),
    tiled: fc.boolean(),
  });
  const rows = fc.array(row, { minLength: 1, maxLength: 5 });
  const names = ["prompt", "cfg", "seed", "tiled"];
  const ENCODERS = {
    utf8: (all) => Buffer.from(all),
    marked: (all) => Buffer.from(`\uFEFF${all}`),
    little: (all) => Buffer.from(`\uFEFF${all}`, "utf16le"),
    big: (all) => Buffer.from(`\uFEFF${all}`, "utf16le").swap16(),
    unmarked: (all) => Buffer.from(all, "utf16le"),
  };
  const dialect = fc.record({
    separator: fc.constantFrom(",", ";", "\t"),
    end: fc.constantFrom("\n", "\r\n", "\r"),
    mark: fc.constantFrom(".", ","),
    encoding: fc.constantFrom(...Object.keys(ENCODERS)),
    declares: fc.boolean(),
    hasGaps: fc.boolean(),
  });

  function save(all, { separator, end, mark, encoding, declares, hasGaps }) {
    const quote = (cell) => (/["\n]/.test(cell) || cell.includes(separator) ? `"${cell.replaceAll('"', '""')}"` : cell);
    const cells = all.map((each) => [
      each.prompt,
      `${each.cfg}`.replace(".", mark),
      `${each.seed}`,
      `${each.tiled}`.toUpperCase(),
    ]);
    const lines = [names, ...cells].map((line) => line.map(quote).join(separator));
    const spaced = hasGaps ? lines.flatMap((line) => [line, separator.repeat(3), ""]) : lines;
    return ENCODERS[encoding]([...(declares ? [`sep=${separator}`] : []), ...spaced].join(end));
  }

  it("are read back the same, however a spreadsheet saved them", () => {
    const property = fc.property(rows, dialect, (all, how) => void expect(valuesOf(save(all, how))).toEqual(all));
    fc.assert(property, { seed: 8, numRuns: 300 });
  });

  it("are written with no formula and no long number, and read back the same", () => {
    const property = fc.property(rows, (all) => {
      const written = [names, ...all.map((each) => names.map((name) => each[name]))].map(csvLine).join("");
      expect(written).not.toMatch(/^"[ "]*[=@-]|^"1+",|,\d{12}/m);
      expect(valuesOf(written)).toEqual(all);
    });
    fc.assert(property, { seed: 8, numRuns: 300 });
  });

  it.each(["'90", "''90", "'=a", "a;'-b", "'tis"])("keep an apostrophe of their own, as in %s", (prompt) => {
    expect(valuesOf([["prompt"], [prompt]].map(csvLine).join(""))).toEqual([{ prompt }]);
  });
});
