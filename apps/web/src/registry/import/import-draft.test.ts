import { expect, test } from "vitest";
import { checkDraft, chosenParams, startDraft } from "./import-draft.ts";
import { captionOf } from "./shelf.ts";

const param = (name) => ({ name, type: "text", label: "Kept", targets: [{ node: "1", input: name }] });
const draftOf = (found) =>
  startDraft({
    id: "boat",
    title: "Boat",
    description: "",
    fileName: "boat.json",
    params: [],
    lost: [],
    suggestions: [],
    ...found,
  });
const names = (draft) => chosenParams(draft).map(({ name }) => name);

test("a gallery's words are taken where they say more than the file's name", () => {
  const from = (title, description) => draftOf(captionOf({ name: "boat_v2", title, description }));
  expect(from("Boat: Text to Image", " Sails. ")).toMatchObject({
    title: "Boat: Text to Image",
    description: "Sails.",
  });
  expect(from("boat_v2", "")).toMatchObject({ title: "Boat", description: "" });
});

test("a first import ticks every suggestion", () => {
  expect(names(draftOf({ suggestions: [param("prompt"), param("seed")] }))).toEqual(["prompt", "seed"]);
});

test("a revision keeps its parameters and replaces lost ones, but adds none unasked", () => {
  const draft = draftOf({
    params: [param("prompt")],
    lost: [{ name: "seed" }],
    suggestions: [param("seed"), param("cfg")],
  });
  expect(names(draft)).toEqual(["prompt", "seed"]);
});

test("a label follows a new name, unless it is the author's own", () => {
  const draft = draftOf({ suggestions: [{ ...param("prompt"), label: "Prompt" }, param("seed")] });
  draft.rows[0].name = "main_subject";
  draft.rows[1].name = "variation";
  expect(chosenParams(draft).map(({ label }) => label)).toEqual(["Main subject", "Kept"]);
});

test("a bad name stops the commit only while it is ticked", () => {
  const draft = draftOf({ suggestions: [param("__proto__")] });
  expect(checkDraft(draft).any).toBe(true);
  draft.rows[0].ticked = false;
  expect(checkDraft(draft).any).toBe(false);
});
