import { holds } from "@gesso/graph-core/edit";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { pointsAlong } from "../../graph/wire-path.ts";
import { CanvasStage } from "../canvas/canvas-stage.ts";
import { chooseMounted } from "../canvas/choose-mounted.ts";
import { openEditor } from "../testing/open-editor.ts";
import { findDamage } from "./find-damage.ts";

const only = (...nodes) => ({ nodes, groups: [], reroutes: [] });
const id = fc.integer({ min: 1, max: 9 }).map(String);
const point = fc.record({ x: fc.integer({ min: -900, max: 900 }), y: fc.integer({ min: -900, max: 900 }) });
const target = fc.record({ node: id, input: fc.constantFrom("positive", "negative", "samples", "clip", "images") });
const step = fc.oneof(
  fc.tuple(id, point).map(([node, by]) => ({ type: "move", selection: only(node), by })),
  fc.tuple(id, fc.boolean()).map(([node, collapsed]) => ({ type: "collapse", nodes: [node], collapsed })),
  fc.tuple(id, target).map(([node, to]) => ({ type: "connect", from: { node, output: 0 }, to })),
  fc.tuple(target, point).map(([to, at]) => ({ type: "reroute", to, at })),
  target.map((at) => ({ type: "disconnect", at: { side: "input", ...at } })),
  fc.tuple(id, fc.string()).map(([node, title]) => ({ type: "rename", node, title })),
  id.map((node) => ({ type: "mode", nodes: [node], mode: "muted" })),
  id.map((node) => ({ type: "delete", selection: only(node) })),
  fc.tuple(id, id).map((nodes) => ({ type: "makeSubgraph", selection: only(...new Set(nodes)), name: "Part" })),
  id.map((node) => ({ type: "enter", node })),
  fc.constant({ type: "undo" }),
);

describe("a scene", () => {
  it("is after any edits what a new one would be, and its damage holds all that changed", () => {
    const property = fc.property(fc.array(step, { maxLength: 14 }), (steps) => {
      const { editor, stage } = openEditor();
      for (const each of steps) {
        const before = stage.state.scene;
        if (each.type === "undo") editor.undo();
        else if (each.type === "enter") editor.enter([each.node]);
        else editor.apply(each);
        const { scene } = stage.state;
        expect(scene).toEqual(new CanvasStage(editor).state.scene);
        const fresh = scene.wires.filter((wire) => !before.wires.includes(wire));
        const gone = [...before.nodes].filter(([key, node]) => scene.nodes.get(key) !== node).map(([, node]) => node);
        const damage = findDamage(before, scene);
        const changed = [...gone, ...fresh.flatMap(({ points }) => pointsAlong(points))];
        expect(changed.filter((thing) => !holds(damage, thing))).toEqual([]);
      }
    });
    fc.assert(property, { seed: 6, numRuns: 40 });
  });

  it("makes one new node for a changed value, and no new face for a move", () => {
    const { editor, stage, node } = openEditor();
    const before = stage.state.scene;
    editor.apply({ type: "set", node: "5", input: "cfg", value: 3 });
    expect([...before.nodes.keys()].filter((key) => node(key) !== before.nodes.get(key))).toEqual(["5"]);
    const { face } = node("5");
    editor.apply({ type: "move", selection: only("5"), by: { x: 9, y: 9 } });
    expect(node("5").face).toBe(face);
  });

  it("gives a primitive the limits of the widget that it feeds, and no widget before", () => {
    const { editor, node } = openEditor();
    editor.apply({ type: "add", class: "PrimitiveNode", at: { x: 0, y: 0 } });
    expect(node("8").face.fields).toEqual([]);
    editor.apply({ type: "connect", from: { node: "8", output: 0 }, to: { node: "5", input: "scheduler" } });
    expect(node("8").face.fields[0].spec.options).toContain("karras");
  });

  it("shows an unresolved node's values, and offers none of them for editing", () => {
    const { editor, node } = openEditor();
    const odd = { class: "Odd", inputs: {}, unresolved: { values: [3, "kept"] } };
    editor.change("", (template) => ({ ...template, graph: { ...template.graph, nodes: { odd } } }));
    expect(node("odd").face.fields.map(({ text, spec }) => [text, spec])).toEqual([
      ["3", undefined],
      ["kept", undefined],
    ]);
  });

  it("has elements only for what is in view and large enough to use, and for the node with the focus", () => {
    const nodes = new Map(
      Array.from({ length: 900 }, (_, at) => {
        const box = { x: (at % 30) * 300, y: Math.floor(at / 30) * 300, width: 200, height: 200 };
        return [String(at), { ...box, face: { id: String(at) } }];
      }),
    );
    const camera = { x: 0, y: 0, width: 500, height: 500 };
    expect(chooseMounted({ nodes }, { ...camera, zoom: 1 }, "899").toSorted()).toEqual(["0", "1", "30", "31", "899"]);
    expect(chooseMounted({ nodes }, { ...camera, zoom: 0.1 }, undefined)).toEqual([]);
  });
});
