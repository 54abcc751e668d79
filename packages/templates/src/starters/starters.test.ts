import { compile, parseJson, validate } from "@gesso/graph-core";
import { describe, expect, it } from "vitest";
import { checkTemplate } from "../check-template.ts";
import { formatTemplate, parseTemplate } from "../template.ts";
import { catalog } from "../testing/workflows.ts";
import { starterTemplates } from "./index.ts";

const starters = Object.fromEntries(starterTemplates(catalog).map((template) => [template.id, template]));

describe("the starters", () => {
  it.each([
    ["game-asset", ["prompt", "seed", "width", "height", "model"]],
    ["text-to-image", ["prompt", "negative", "seed", "width", "height", "steps", "model"]],
    ["resize-image", ["image", "width", "height"]],
    ["app-icon", ["prompt", "seed", "model", "width", "height", "steps"]],
    ["sprite-sheet", ["prompt", "seed", "model", "width", "height", "steps"]],
    ["remove-background", ["image", "model"]],
    ["upscale", ["image", "model"]],
  ])("%s is valid, and exposes %s", (id, names) => {
    const { prompt, findings } = compile(starters[id].graph, catalog);
    expect([...findings, ...validate(prompt, catalog), ...checkTemplate(starters[id], prompt)]).toEqual([]);
    expect(starters[id].params.map(({ name }) => name)).toEqual(names);
    expect(parseTemplate(parseJson(formatTemplate(starters[id])))).toEqual(starters[id]);
  });

  it("game-asset is the nine-node Flux graph", () => {
    const nodes = Object.values(compile(starters["game-asset"].graph, catalog).prompt);
    expect(nodes).toHaveLength(9);
    expect(Object.assign({}, ...nodes.map(({ inputs }) => inputs))).toMatchObject({
      width: 768,
      height: 1024,
      steps: 20,
      cfg: 2.6,
      sampler_name: "euler",
    });
  });
});
