import { expect, it } from "vitest";
import { readSentName, sentName } from "./sent-name.ts";

const file = { sha256: "ab".repeat(32), extension: ".png" };

it.each([
  ["My Café (2).PNG", "my_cafe_2."],
  ["../a\\b%date% [output].png", "a_b_date_output."],
  ["NUL.png", "nul_."],
  ["写真.png", ""],
  [`${"x".repeat(99)}.png`, `${"x".repeat(40)}.`],
])("sends %s under a safe name that leads back to the upload", (name, start) => {
  const sent = sentName({ ...file, name });
  expect([sent, readSentName(sent)]).toEqual([`${start}gesso-${file.sha256}.png`, file]);
});

it("takes no path for a sent name", () => {
  expect(readSentName(`../${sentName(file)}`)).toBeUndefined();
});
