import { bundledCatalog } from "@gesso/graph-core/bundled";
import { draftTemplate, loadSource } from "@gesso/templates";
import { expect, it } from "vitest";
import { exposeWidget } from "../panel/expose.ts";
import { editField, formOf } from "../panel/form.ts";
import { trialOf } from "../run/trial.ts";
import { Editor } from "../store/editor.ts";
import { checksOf } from "./checks.ts";
import { meaningOf } from "./meaning.ts";
import { watchMarks } from "./watch-marks.ts";

const catalog = bundledCatalog();
const only = (...nodes) => ({ nodes, groups: [], reroutes: [] });

function open() {
  const prompt = {
    1: { class_type: "EmptyImage", inputs: { width: 64, height: 64, batch_size: 1, color: 0 } },
    2: { class_type: "SaveImage", inputs: { filename_prefix: "plain", images: ["1", 0] } },
  };
  const editor = new Editor({
    template: draftTemplate(loadSource(prompt, catalog), { id: "plain", catalog }).template,
    catalog,
  });
  watchMarks(editor);
  return editor;
}

it("marks a widget as soon as it is exposed, and leaves other nodes' marks as they were", () => {
  const editor = open();
  const saver = editor.state.marks.get("2");
  exposeWidget(editor, "1", "width");
  expect(editor.state.marks.get("1").params).toEqual([{ name: "width", input: "width" }]);
  expect(editor.state.marks.get("2")).toBe(saver);
  expect([saver.outputs, editor.state.panel]).toEqual([["image"], { tab: "parameters", item: "width" }]);
});

it("takes a move for no change of meaning", () => {
  const editor = open();
  const [meaning, marks] = [meaningOf(editor).getState(), editor.state.marks];
  editor.apply({ type: "move", selection: only("1"), by: { x: 9, y: 9 } });
  expect(meaningOf(editor).getState()).toBe(meaning);
  expect(editor.state.marks).toBe(marks);
});

it("marks the primitive that holds a parameter's value", () => {
  const editor = open();
  exposeWidget(editor, "1", "width");
  editor.apply({
    type: "add",
    class: "PrimitiveNode",
    at: { x: 0, y: 0 },
    wire: { side: "input", node: "1", input: "width" },
  });
  expect(editor.state.marks.get(editor.state.selection.nodes[0]).params).toEqual([{ name: "width", input: "value" }]);
});

it("lets an instance speak for its inside", () => {
  const editor = open();
  exposeWidget(editor, "1", "width");
  editor.apply({ type: "makeSubgraph", selection: only("1"), name: "Ground" });
  const path = editor.state.selection.nodes;
  const [{ node }] = editor.state.template.params[0].targets;
  checksOf(editor).setState({ problems: [{ severity: "error", node, input: "color", message: "Too dark." }] });
  expect(editor.state.marks.get(path[0])).toMatchObject({
    params: [{ name: "width", input: undefined }],
    problems: [{ input: null }],
  });
  editor.enter(path);
  expect([...editor.state.marks.values()]).toMatchObject([
    { params: [{ input: "width" }], problems: [{ input: "color" }] },
  ]);
});

it("marks an empty socket only once it has stopped a run", () => {
  const editor = open();
  checksOf(editor).setState({
    problems: [{ severity: "error", node: "2", input: "images", message: "", isUnfinished: true }],
  });
  expect(editor.state.marks.get("2").problems).toEqual([]);
  trialOf(editor).setState({ wasRefused: true });
  expect(editor.state.marks.get("2").problems).toHaveLength(1);
});

it("drops a form's value when its widget is edited, and keeps the others", () => {
  const editor = open();
  for (const input of ["width", "height"]) {
    exposeWidget(editor, "1", input);
    editField(editor, input, "128");
  }
  editor.apply({ type: "set", node: "1", input: "width", value: 256 });
  expect([...formOf(editor).getState().edits]).toEqual([["height", "128"]]);
});

it("drops a form's picture when its node is given one, even the one that it had", () => {
  const editor = open();
  editor.apply({ type: "add", class: "LoadImage", at: { x: 0, y: 0 } });
  const [node] = editor.state.selection.nodes;
  const choose = () => editor.apply({ type: "set", node, input: "image", value: "b.png" });
  editor.apply({ type: "set", node, input: "image", value: "a.png" });
  exposeWidget(editor, node, "image");
  for (const change of [choose, choose, () => editor.undo()]) {
    editField(editor, "image", "file_1");
    editor.apply({ type: "set", node: "1", input: "width", value: 64 });
    expect(formOf(editor).getState().edits.size).toBe(1);
    change();
    expect(formOf(editor).getState().edits.size).toBe(0);
  }
});
