import { describe, expect, it } from "vitest";
import { loadSource } from "../load-source.ts";
import { basic, catalog, draft } from "../testing/workflows.ts";
import { bind } from "./bind.ts";
import { inputSchema } from "./input-schema.ts";

const run = { seed: 1, time: new Date(0) };

describe("binding", () => {
  it("sets every target and nothing else, and leaves the frozen prompt alone", () => {
    const prompt = basic();
    const { params } = draft(prompt, { mappings: ["size=4.width", "size=4.height"] }).template;
    const expected = basic();
    Object.assign(expected[4].inputs, { width: 96, height: 96 });
    expect(bind({ prompt, params, variables: [] }, { size: 96 }, run).prompt).toEqual(expected);
    expect(prompt).toEqual(basic());
  });

  describe("of a workflow saved with a wildcard and a randomised seed", () => {
    const saved = (id, type, values) => ({ id, type, pos: [0, 0], size: [200, 100], mode: 0, widgets_values: values });
    const nodes = [
      saved(1, "CLIPTextEncode", ["a {red|blue} fox"]),
      saved(2, "KSampler", [7, "randomize", 20, 8, "euler", "normal", 1]),
    ];
    const workflow = { version: 0.4, links: [], nodes };
    const { prompt, variables } = loadSource(workflow, catalog).compiled;
    const { params } = draft(workflow, { mappings: ["prompt=1.text", "seed=2.seed"] }).template;

    it("resolves the template's own wildcard, and records what it came to", () => {
      const bound = bind({ prompt, variables, params }, { prompt: "a {red|blue} fox", seed: 7 }, run);
      expect(bound.prompt[1].inputs.text).toMatch(/^a (red|blue) fox$/);
      expect(bound.resolved).toEqual([{ node: "1", input: "text", value: bound.prompt[1].inputs.text }]);
    });

    it("takes a caller's text and seed literally", () => {
      const bound = bind({ prompt, variables, params }, { prompt: "{a|b} // %date:yyyy%", seed: 7 }, run);
      expect([bound.prompt[1].inputs.text, bound.prompt[2].inputs.seed]).toEqual(["{a|b} // %date:yyyy%", 7]);
    });

    it("gives the seed no default, yet does not require it", () => {
      expect(params[1]).not.toHaveProperty("default");
      expect(inputSchema(params)).toMatchObject({
        required: [],
        properties: { seed: { type: ["integer", "string"] } },
      });
    });
  });
});
