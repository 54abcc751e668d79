import { compile, exportWorkflow } from "@gesso/graph-core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { checkTemplate } from "../check-template.ts";
import { pushed, renumber, stateOf, withFields, withParts } from "../testing/states.ts";
import { basic, catalog, node, places, sampler } from "../testing/workflows.ts";
import { withParams } from "../with-params.ts";
import { mergeTemplates } from "./merge-templates.ts";

const lora = node("LoraLoaderModelOnly", { lora_name: "ink.safetensors", strength_model: 1, model: ["1", 0] });
const withLora = (inputs = {}, more = {}) => basic({ 8: lora, 5: sampler({ model: ["8", 0], ...inputs }), ...more });
const base = stateOf(withLora(), ["prompt=3.text", "steps=5.steps"]);
const merge = (ours, theirs, options = {}, from = base) =>
  mergeTemplates({ base: from, ours, theirs }, { catalog, ...options });
const kinds = ({ conflicts }) => conflicts.map(({ kind, title }) => `${kind} ${title}`);
const param = ({ merged }, name) => merged.template.params.find((each) => each.name === name);
const exposing = (mapping) => pushed(base, withLora(), [mapping]);

function bypassing(id, state = base) {
  const graph = structuredClone(state.template.graph);
  graph.nodes[id].mode = "bypassed";
  return pushed(state, exportWorkflow(graph, catalog));
}

/** Both ways of settling, each of which must be sound. */
function settled(ours, theirs, from = base) {
  const [forOurs, forTheirs] = ["ours", "theirs"].map((prefer) => merge(ours, theirs, { prefer }, from));
  for (const { merged } of [forOurs, forTheirs]) expect(checkTemplate(merged.template, merged.prompt)).toEqual([]);
  return { open: kinds(merge(ours, theirs, {}, from)), ours: forOurs, theirs: forTheirs };
}

describe("edits that do not meet", () => {
  it("merge field by field, and line by line", () => {
    const from = withFields(base, "prompt", { help: "one\ntwo\nthree" });
    const ours = withFields(from, "prompt", { help: "ONE\ntwo\nthree", label: "Subject" });
    const theirs = withFields(from, "prompt", { help: "one\ntwo\nTHREE", default: "an owl" });
    expect(param(merge(ours, theirs, {}, from), "prompt")).toMatchObject({
      help: "ONE\ntwo\nTHREE",
      label: "Subject",
      default: "an owl",
    });
  });

  it("merge a policy's terms and tokens, and presets' values", () => {
    const parts = (forbidden, tokens, values) =>
      withParts(base, { policy: { forbidden, tokens }, presets: [{ name: "p", values }] });
    const { template } = merge(
      parts(["b", "c"], { A: "a" }, { steps: 2 }),
      parts(["a", "b", "d"], { B: "b" }, { prompt: "x" }),
      {},
      parts(["a", "b"], {}, {}),
    ).merged;
    expect([template.policy, template.presets[0].values]).toEqual([
      { forbidden: ["b", "c", "d"], tokens: { A: "a", B: "b" } },
      { steps: 2, prompt: "x" },
    ]);
  });

  it("put a new parameter on its node, which the other side renumbered", () => {
    const ours = pushed(
      base,
      renumber(withLora(), (id) => String(9 - id)),
    );
    const { template, prompt } = merge(ours, pushed(base, withLora({ cfg: 3 }), ["negative=2.text"])).merged;
    expect(template.params.map(({ targets: [{ node: id, input }] }) => prompt[id].inputs[input])).toEqual([
      "a fox",
      20,
      "smudged",
    ]);
    expect(prompt[template.outputs[0].node].class_type).toBe("SaveImage");
  });

  it("keep two savers that were added under one id and one name, each with its own parameter", () => {
    const adding = (name) =>
      pushed(base, withLora({}, { 9: node("SaveImage", { filename_prefix: name, images: ["6", 0] }) }), [
        `${name}=9.filename_prefix`,
      ]);
    const { template, prompt } = merge(adding("a"), adding("b")).merged;
    const prefix = (id) => prompt[id].inputs.filename_prefix;
    expect(template.outputs.map(({ name, node: id }) => `${name} ${prefix(id)}`)).toEqual([
      "image fox",
      "image_2 a",
      "image_3 b",
    ]);
    expect(template.params.slice(2).map(({ targets }) => prefix(targets[0].node))).toEqual(["a", "b"]);
  });
});

describe("a graph with a node that no catalog has", () => {
  function unresolved(state, values) {
    const graph = structuredClone(state.template.graph);
    graph.nodes[40] = { class: "FilmGrain", inputs: {}, unresolved: { values } };
    return { ...withParts(state, { graph }), prompt: null };
  }

  it("merges with its parameters in place, and has no prompt", () => {
    const from = unresolved(base, [1, 1]);
    const ours = unresolved(withFields(base, "steps", { max: 30 }), [2, 1]);
    const { template, prompt, findings } = merge(ours, unresolved(exposing("cfg=5.cfg"), [1, 2]), {}, from).merged;
    expect([prompt, findings[0].code, template.graph.nodes[40].unresolved.values]).toEqual([
      null,
      "missing_node_type",
      [2, 2],
    ]);
    expect(places(template.params)).toEqual({ prompt: "3.text", steps: "5.steps", cfg: "5.cfg" });
  });

  it("does not land a parameter on a node that took the id of its own", () => {
    const moved = stateOf(renumber(withLora(), (id) => String(9 - id)));
    const ours = unresolved(withParts(base, { graph: moved.template.graph }), [1]);
    const { graph, params } = merge(ours, pushed(base, withLora({ cfg: 3 }))).merged.template;
    expect(params.map(({ targets: [{ node: id, input }] }) => graph.nodes[id].inputs[input].value)).toEqual([
      "a fox",
      20,
    ]);
  });
});

describe("a field that both sides changed", () => {
  const [ours, theirs] = [withFields(base, "steps", { max: 30 }), withFields(base, "steps", { max: 40 })];

  it("is a conflict that a side or a value settles", () => {
    const { merged, conflicts } = merge(ours, theirs);
    expect([merged, conflicts]).toMatchObject([
      null,
      [{ kind: "template", editable: true, ours: { value: 30 }, theirs: { value: 40 } }],
    ]);
    const choose = (choice) => param(merge(ours, theirs, { choices: { [conflicts[0].id]: choice } }), "steps").max;
    expect([choose("ours"), choose("theirs"), choose({ value: 35 })]).toEqual([30, 40, 35]);
    expect(() => choose({ value: "many" })).toThrow(/cannot take that value/);
  });

  it("is listed beside the graph's conflicts", () => {
    const both = (side, cfg) => pushed(side, withLora({ cfg }));
    expect(kinds(merge(both(ours, 1), both(theirs, 2)))).toEqual([
      "value KSampler (#5) · cfg",
      "template Parameter steps · max",
    ]);
  });

  it("is one conflict, not two, where the default follows the graph", () => {
    const outcome = settled(pushed(base, withLora({ steps: 8 })), pushed(base, withLora({ steps: 9 })));
    expect(outcome.open).toEqual(["value KSampler (#5) · steps"]);
    expect([param(outcome.ours, "steps").default, param(outcome.theirs, "steps").default]).toEqual([8, 9]);
  });
});

describe("orphans", () => {
  const wired = withLora(
    {},
    { 9: node("PrimitiveFloat", { value: 0.5 }), 8: { ...lora, inputs: { ...lora.inputs, strength_model: ["9", 0] } } },
  );
  it.each([
    ["removed", pushed(base, basic({ 5: sampler({ cfg: 2 }) }))],
    ["wired", pushed(base, { ...wired, 5: sampler({ model: ["8", 0], cfg: 2 }) })],
    ["switched off", bypassing(8, pushed(base, withLora({ cfg: 2 })))],
  ])("a parameter whose input was %s goes, or gets it back", (_, ours) => {
    const outcome = settled(ours, exposing("strength=8.strength_model"));
    expect(outcome.open).toEqual(["orphan Parameter strength · lost input"]);
    expect(param(outcome.ours, "strength")).toBeUndefined();
    expect(outcome.theirs.merged.prompt).toMatchObject({
      8: { inputs: { strength_model: 1 } },
      5: { inputs: { model: ["8", 0], cfg: 2 } },
    });
    expect(places(outcome.theirs.merged.template.params).strength).toBe("8.strength_model");
  });

  it("an output whose node was removed goes, or gets it back", () => {
    const preview = withLora({}, { 9: node("PreviewImage", { images: ["6", 0] }) });
    const from = stateOf(preview, [], { outputs: base.template.outputs });
    const outcome = settled(
      pushed(from, withLora({ cfg: 2 })),
      withParts(from, { outputs: [...from.template.outputs, { name: "look", node: "9" }] }),
      from,
    );
    expect([outcome.open, outcome.ours.merged.template.outputs.length]).toEqual([
      ["orphan Output look · lost node"],
      1,
    ]);
    expect(outcome.theirs.merged.prompt).toMatchObject({
      9: { class_type: "PreviewImage" },
      5: { inputs: { cfg: 2 } },
    });
  });

  it("a preset that names a removed parameter loses the value, or keeps the parameter", () => {
    const outcome = settled(
      withParts(base, { params: base.template.params.slice(0, 1) }),
      withParts(base, { presets: [{ name: "fast", values: { steps: 4 } }] }),
    );
    expect([outcome.open, outcome.ours.merged.template.presets[0].values]).toEqual([
      ["orphan Preset fast · value for steps"],
      {},
    ]);
    expect([param(outcome.theirs, "steps").default, outcome.theirs.merged.template.presets[0].values]).toEqual([
      20,
      { steps: 4 },
    ]);
  });

  it("a sample out of the merged range loses the value, or keeps its range", () => {
    const outcome = settled(
      withFields(base, "steps", { max: 30 }),
      withParts(base, { samples: [{ name: "slow", inputs: { steps: 50 } }] }),
    );
    expect([outcome.open, param(outcome.ours, "steps").max, param(outcome.theirs, "steps").max]).toEqual([
      ["orphan Sample slow · value for steps"],
      30,
      10_000,
    ]);
  });

  it("a default that the other side's policy forbids", () => {
    const outcome = settled(
      withParts(base, { policy: { forbidden: ["owl"] } }),
      withFields(base, "prompt", { default: "an owl" }),
    );
    expect([outcome.open, param(outcome.ours, "prompt").default, outcome.theirs.merged.template.policy]).toEqual([
      ["orphan Parameter prompt · refused default"],
      "a fox",
      undefined,
    ]);
  });

  it("two parameters on one target leave one", () => {
    const outcome = settled(exposing("cfg=5.cfg"), exposing("guidance=5.cfg"));
    expect(
      [outcome.ours, outcome.theirs].map(({ merged }) => merged.template.params.slice(2).map(({ name }) => name)),
    ).toEqual([["cfg"], ["guidance"]]);
  });

  it("a default that would hide the other side's edit takes it, or stays", () => {
    const outcome = settled(pushed(base, withLora({ cfg: 2.6 })), exposing("cfg=5.cfg"));
    expect([outcome.open, param(outcome.ours, "cfg").default, param(outcome.theirs, "cfg").default]).toEqual([
      ["orphan Parameter cfg · hidden edit"],
      2.6,
      6.5,
    ]);
  });
});

describe("a conflict that a choice reveals", () => {
  /** Settles the first open conflict by each side in turn. */
  function inTurn([ours, theirs, from], ...sides) {
    const choices = {};
    for (const side of sides)
      choices[merge(ours, theirs, { choices }, from).conflicts.find(({ choice }) => !choice).id] = side;
    return merge(ours, theirs, { choices }, from);
  }
  const overruled = ({ conflicts }) => conflicts.flatMap(({ title, overruled }) => (overruled ? title : []));

  it("overrules the choice of a limit only if it takes the other", () => {
    const ours = withParts(withFields(base, "steps", { max: 40 }), {
      presets: [{ name: "fine", values: { steps: 35 } }],
    });
    const three = [ours, withFields(base, "steps", { max: 25 }), base];
    expect(kinds(inTurn(three))).toEqual(["template Parameter steps · max"]);
    expect(kinds(inTurn(three, "theirs")).at(-1)).toBe("orphan Preset fine · value for steps");
    const [undone, kept] = [inTurn(three, "theirs", "ours"), inTurn(three, "theirs", "theirs")];
    expect([param(undone, "steps").max, overruled(undone)]).toEqual([40, ["Parameter steps · max"]]);
    expect([param(kept, "steps").max, overruled(kept)]).toEqual([25, []]);
  });

  it("names every node that it brings back, and overrules their removal or the parameter's", () => {
    const two = (strength_model) =>
      withLora({}, { 9: lora, 8: { ...lora, inputs: { ...lora.inputs, strength_model, model: ["9", 0] } } });
    const from = stateOf(two(1), ["style=8.strength_model"]);
    const three = [pushed(withParts(from, { params: [] }), basic()), pushed(from, two(0.4)), from];
    const [node, kept, orphan] = inTurn(three, "ours", "theirs").conflicts;
    expect(orphan.theirs.summary).toMatch(/brings back .*\(#8\) and .*\(#9\)$/);
    expect(overruled(inTurn(three, "ours", "theirs", "theirs"))).toEqual([node.title]);
    expect(overruled(inTurn(three, "ours", "theirs", "ours"))).toEqual([kept.title]);
  });

  it("overrules a value of the graph by giving its parameter another default", () => {
    const theirs = withFields(pushed(base, withLora({ steps: 40 })), "steps", { min: 35 });
    const three = [pushed(base, withLora({ steps: 8 })), theirs, base];
    expect(overruled(inTurn(three, "ours", "theirs"))).toEqual(["KSampler (#5) · steps"]);
    expect(overruled(inTurn(three, "ours", "ours"))).toEqual([]);
  });
});

describe("a value of the caller's own", () => {
  const rules = (ours, theirs) => merge(ours, theirs).conflicts.map((conflict) => conflict.rules);

  it("is told the limits of its parameter and of its input", () => {
    const ours = withFields(pushed(base, withLora({ steps: 8, cfg: 1, scheduler: "karras" })), "steps", { max: 30 });
    expect(rules(ours, pushed(base, withLora({ steps: 9, cfg: 2, scheduler: "beta" })))).toMatchObject([
      [
        { name: "steps", max: 30 },
        { type: "int", max: 10_000 },
      ],
      [{ name: "cfg", type: "float", min: 0, max: 100 }],
      [{ type: "choice", options: expect.arrayContaining(["karras"]) }],
    ]);
  });

  it("is not held to a limit that is in dispute, and as a limit must admit the default", () => {
    const side = (max, steps) =>
      withParts(withFields(base, "steps", { max }), { presets: [{ name: "p", values: { steps } }] });
    const [[limit], [preset]] = rules(side(30, 4), side(40, 5));
    expect([limit, preset]).toEqual([
      { name: "max", type: "int", min: 20 },
      { name: "steps", type: "int", min: 1 },
    ]);
  });
});

describe("a picture's own prompt", () => {
  const ran = (state, prompt) => ({ ...state, prompt });

  it("stays as it is where only the template was edited", () => {
    const ours = ran(base, withLora({ cfg: 1, model: ["1", 0] }));
    expect(merge(ours, withParts(base, { title: "Owl" })).merged).toMatchObject({
      prompt: ours.prompt,
      template: { title: "Owl" },
    });
  });

  it("keeps its values beside the other side's edits", () => {
    const { prompt } = merge(ran(base, withLora({ cfg: 1 })), pushed(base, withLora({ denoise: 0.5 }))).merged;
    expect(prompt[5].inputs).toMatchObject({ cfg: 1, denoise: 0.5 });
  });

  it("conflicts with an edit of the same value", () => {
    const outcome = settled(ran(base, withLora({ cfg: 1 })), pushed(base, withLora({ cfg: 2 })));
    expect([
      outcome.open,
      outcome.ours.merged.prompt[5].inputs.cfg,
      outcome.theirs.merged.prompt[5].inputs.cfg,
    ]).toEqual([["value KSampler (#5) · cfg"], 1, 2]);
  });

  it("conflicts with any edit of the graph where it has other wires", () => {
    const ours = ran(base, withLora({ model: ["1", 0] }));
    const outcome = settled(ours, pushed(base, withLora({ cfg: 2 })));
    expect([outcome.open, outcome.ours.merged.prompt]).toEqual([["template The prompt that runs"], ours.prompt]);
    expect(outcome.theirs.merged.prompt[5].inputs.cfg).toBe(2);
  });
});

describe("random edits", () => {
  const has = (state, name) => state.template.params.some((each) => each.name === name);
  const find = (prompt, type) => Object.keys(prompt).find((id) => prompt[id].class_type === type);
  function push(state, edit, mappings = (_prompt) => []) {
    const prompt = structuredClone(state.prompt);
    const next = pushed(state, edit(prompt, prompt[find(prompt, "KSampler")].inputs) ?? prompt, mappings(prompt));
    return withParts(
      next,
      withParams(
        next.template,
        next.template.params,
        state.template.params.map(({ name }) => name),
      ),
    );
  }
  const setting = (input, value) => (state) =>
    push(state, (_, inputs) => void Object.assign(inputs, { [input]: value }));
  const mapping = (name, type, input) => (state) =>
    push(
      state,
      () => {},
      (prompt) => (find(prompt, type) ? [`${name}=${find(prompt, type)}.${input}`] : []),
    );
  const edits = [
    ...[setting("steps", 8), setting("steps", 45), setting("cfg", 2), setting("cfg", 3)],
    ...[
      mapping("cfg", "KSampler", "cfg"),
      mapping("guidance", "KSampler", "cfg"),
      mapping("cfg", "KSampler", "denoise"),
    ],
    mapping("strength", "LoraLoaderModelOnly", "strength_model"),
    (state) => push(state, (prompt) => renumber(prompt, (id) => String(30 - id))),
    (state) =>
      push(state, (prompt, inputs) => {
        inputs.model = [find(prompt, "CheckpointLoaderSimple"), 0];
        delete prompt[find(prompt, "LoraLoaderModelOnly")];
      }),
    (state) =>
      push(state, (prompt, inputs) => {
        prompt[15] = node("PrimitiveFloat", { value: 4 });
        inputs.cfg = ["15", 0];
      }),
    (state) =>
      withParts(
        state,
        withParams(
          state.template,
          state.template.params.filter(({ name }) => name !== "steps"),
          ["steps"],
        ),
      ),
    (state) => withFields(state, "steps", { max: 30 }),
    (state) => withFields(state, "steps", { min: 35, default: 40 }),
    (state) => withFields(state, "prompt", { default: undefined }),
    (state) => withFields(state, "prompt", { default: "an owl" }),
    (state) => withParts(state, { policy: { forbidden: ["owl"] } }),
    (state) => withParts(state, { policy: { maxLength: 5, exempt: ["prompt"] } }),
    (state) => withParts(state, { presets: [] }),
    (state) =>
      withParts(state, {
        presets: [{ name: "p", values: { steps: 50, ...(has(state, "strength") && { strength: 0 }) } }],
      }),
    (state) => withParts(state, { samples: [{ name: "s", preset: "p", inputs: {} }] }),
    (state) => withParts(state, { samples: [{ name: "s", inputs: { prompt: "owl", steps: 2 } }] }),
  ];
  const from = withParts(base, { presets: [{ name: "p", values: { prompt: "cat" } }] });
  const side = fc.array(fc.nat(edits.length - 1), { minLength: 1, maxLength: 4, size: "max" }).map((picks) =>
    picks.reduce((state, pick) => {
      const next = edits[pick](state);
      return checkTemplate(next.template, next.prompt).length === 0 ? next : state;
    }, from),
  );
  const check = (property) => fc.assert(property, { seed: 5, numRuns: 100 });

  it("give the one side that made them", () => {
    check(
      fc.property(side, (edited) => {
        for (const { merged } of [
          merge(from, edited, {}, from),
          merge(edited, from, {}, from),
          merge(edited, edited, {}, from),
        ])
          expect(merged).toEqual({ ...edited, findings: [] });
      }),
    );
  });

  it("conflict in either order or in neither, and settle soundly by any choices", () => {
    const sides = fc.infiniteStream(fc.constantFrom("ours", "theirs"));
    check(
      fc.property(side, side, sides, (ours, theirs, picks) => {
        const choices = {};
        let result = merge(ours, theirs, { choices }, from);
        expect(merge(theirs, ours, {}, from).merged === null).toBe(result.merged === null);
        while (!result.merged) {
          const open = result.conflicts.filter(({ choice }) => !choice);
          expect(open.filter(({ id }) => !(id in choices))).not.toEqual([]);
          for (const { id } of open) choices[id] = picks.next().value;
          result = merge(ours, theirs, { choices }, from);
        }
        for (const { id, choice, overruled, ...stances } of result.conflicts) {
          const [, name, field] = /^\["template","param","(\w+)","(default|min|max)"/.exec(id) ?? [];
          if (field) expect(param(result, name)?.[field] !== stances[choice].value).toBe(overruled === true);
        }
        for (const { merged } of [result, merge(ours, theirs, { prefer: "theirs" }, from)]) {
          expect(checkTemplate(merged.template, merged.prompt)).toEqual([]);
          expect(merged.prompt).toEqual(compile(merged.template.graph, catalog).prompt);
          for (const { name, targets } of merged.template.params)
            expect(merged.prompt[targets[0].node].class_type).toMatch(
              { prompt: /CLIPTextEncode/, strength: /Lora/, steps: /KSampler/ }[name] ?? /KSampler|Primitive/,
            );
        }
      }),
    );
  });
});
