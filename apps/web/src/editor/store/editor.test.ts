import { describe, expect, it } from "vitest";
import { openEditor } from "../testing/open-editor.ts";

const only = (...nodes) => ({ nodes, groups: [], reroutes: [] });

describe("the editor's store", () => {
  it("makes one step of a run of typing, until it settles", () => {
    const { editor } = openEditor();
    const type = (value) => editor.apply({ type: "set", node: "2", input: "text", value }, { merge: "text" });
    for (const text of ["a", "ab", "abc"]) type(text);
    editor.settle();
    type("abcd");
    editor.undo();
    expect([editor.canvas.nodes[2].inputs.text.value, editor.state.past.length]).toEqual(["abc", 1]);
    editor.redo();
    expect(editor.canvas.nodes[2].inputs.text.value).toBe("abcd");
  });

  it("undoes on the canvas where the edit was made, and leaves a subgraph that is no more", () => {
    const { editor } = openEditor();
    editor.apply({ type: "makeSubgraph", selection: only("5", "6"), name: "Sampling" });
    const [instance] = editor.state.selection.nodes;
    editor.enter([instance]);
    editor.apply({ type: "mode", nodes: [Object.keys(editor.canvas.nodes)[0]], mode: "muted" });
    editor.enter([]);
    editor.undo();
    expect(editor.state.path).toEqual([instance]);
    editor.undo();
    expect([editor.state.path, editor.state.template.graph.subgraphs]).toEqual([[], {}]);
  });

  it("says what deleting a mapped node breaks, with a way back", () => {
    const { editor } = openEditor();
    const { template } = editor.state;
    editor.apply({ type: "delete", selection: only("2") });
    expect(editor.state.notice.text).toMatch(/prompt/);
    editor.state.notice.action.run();
    expect(editor.state.template).toBe(template);
  });

  it("withdraws that way back once something else is edited", () => {
    const { editor } = openEditor();
    editor.apply({ type: "delete", selection: only("2") });
    editor.apply({ type: "set", node: "5", input: "cfg", value: 3 });
    expect(editor.state.notice).toBeUndefined();
  });

  it("reveals a promoted widget on the instance that holds its value, and any other inside", () => {
    const { editor } = openEditor();
    editor.apply({ type: "makeSubgraph", selection: only("5"), name: "Sampling" });
    const [instance] = editor.state.selection.nodes;
    editor.enter([instance]);
    editor.apply({ type: "promote", node: "5", input: "cfg" });
    editor.reveal(`${instance}:5`, "cfg");
    expect([editor.state.path, editor.state.selection.nodes]).toEqual([[], [instance]]);
    editor.reveal(`${instance}:5`, "steps");
    expect([editor.state.path, editor.state.selection.nodes]).toEqual([[instance], ["5"]]);
  });

  it("drops what could be redone once something else is edited", () => {
    const { editor } = openEditor();
    editor.apply({ type: "rename", node: "1", title: "A" });
    editor.undo();
    editor.apply({ type: "rename", node: "2", title: "B" });
    expect(editor.state.future).toEqual([]);
  });
});
