import { parseJson } from "@gesso/graph-core";
import { loadSource } from "@gesso/templates";
import { expect, test } from "vitest";
import { openEditor } from "../testing/open-editor.ts";
import { exportDraft } from "./export-draft.ts";

const KEY = ["sk", "proj", "Zq7Lm2Xv9Rt4Bn8Kc3Wd6Hy1Pf5Gs0JaUe2Ti7Oo"].join("-");

test.each(["ui", "api", "template"])("a draft saved as %s reads back, with or without its key", (format) => {
  const { editor } = openEditor();
  editor.apply({ type: "set", node: "5", input: "seed", value: 2n ** 63n + 1n });
  editor.apply({ type: "set", node: "3", input: "text", value: KEY });
  const { template, catalog } = editor.state;
  const { text, keys, withoutKeys } = exportDraft(template, format, catalog);
  expect([text.includes(KEY), keys.length > 0, withoutKeys.includes(KEY)]).toEqual([true, true, false]);
  for (const saved of [text, withoutKeys])
    expect(loadSource(parseJson(saved), catalog).graph.nodes[5].inputs.seed.value).toBe(2n ** 63n + 1n);
});
