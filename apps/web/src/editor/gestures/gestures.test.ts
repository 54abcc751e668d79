import { describe, expect, it } from "vitest";
import { pointsAlong } from "../../graph/wire-path.ts";
import { openEditor } from "../testing/open-editor.ts";

const SPACE = { x: -900, y: -900 };
const by = ({ x, y }, dx, dy) => ({ x: x + dx, y: y + dy });

describe("dragging things", () => {
  it("shows a move without changing the draft, and then makes it as one step", () => {
    const { editor, node, title, drag } = openEditor();
    const [{ template }, { x }] = [editor.state, node("5")];
    const during = () => {
      expect(node("5").x).toBe(x + 33);
      expect(editor.state.template).toBe(template);
    };
    drag(title("5"), by(title("5"), 33, 0), { during });
    expect(editor.canvas.layout.nodes[5].x).toBe(x + 33);
    editor.undo();
    expect(editor.state.template).toBe(template);
  });

  it("snaps to the grid with Shift, and drags a copy with Alt", () => {
    const { editor, node, title, drag } = openEditor();
    drag(title("5"), by(title("5"), 33, 0), { shift: true });
    expect(node("5").x % 10).toBe(0);
    const { x } = node("5");
    drag(title("5"), by(title("5"), 400, 0), { alt: true });
    expect([node("5").x, node("8").x, editor.state.selection.nodes]).toEqual([x, x + 400, ["8"]]);
  });

  it("adds to the selection with Shift, takes away with a second click, and keeps it for a drag", () => {
    const { editor, node, title, press, drag } = openEditor();
    for (const id of ["1", "2", "3", "2"]) press(title(id), { shift: true }).click();
    expect(editor.state.selection.nodes).toEqual(["1", "3"]);
    const { y } = node("3");
    drag(title("1"), by(title("1"), 0, 500));
    expect(node("3").y).toBe(y + 500);
  });

  it("moves a group with what it holds, or alone with Ctrl", () => {
    const { editor, node, drag } = openEditor();
    const { x, y } = node("7");
    editor.apply({ type: "group", title: "Out", box: { x: x - 10, y: y - 60, width: 400, height: 500 } });
    drag({ x: x + 50, y: y - 50 }, { x: x + 150, y: y - 50 });
    expect(node("7").x).toBe(x + 100);
    drag({ x: x + 150, y: y - 50 }, { x: x + 170, y: y - 50 }, { mod: true });
    expect([node("7").x, editor.canvas.layout.groups[0].x]).toEqual([x + 100, x + 110]);
  });

  it("selects what a box touches, and leaves a plain drag on space to pan", () => {
    const { editor, title, press, drag } = openEditor();
    expect(press(SPACE)).toBeUndefined();
    drag(SPACE, title("1"), { mod: true });
    expect(editor.state.selection.nodes).toEqual(["1"]);
  });

  it("resizes a node no further than its widgets allow", () => {
    const { node, drag } = openEditor();
    drag(by(node("5"), node("5").width - 3, node("5").height - 3), SPACE);
    expect(node("5").width).toBe(180);
    expect(node("5").height).toBe(node("5").face.floor + 2);
  });
});

describe("drawing wires", () => {
  it("joins from either end, and on a node's body to the socket that fits", () => {
    const { editor, title, input, output, link, drag } = openEditor();
    editor.apply({ type: "disconnect", at: { side: "input", node: "5", input: "negative" } });
    drag(output("2"), title("5"));
    expect(link("5", "negative")).toEqual({ node: "2", output: 0 });
    editor.apply({ type: "disconnect", at: { side: "input", node: "6", input: "vae" } });
    drag(input("6", "vae"), title("1"));
    expect(link("6", "vae")).toEqual({ node: "1", output: 2 });
  });

  it("wires the widget that it is dropped on", () => {
    const { editor, input, output, link, drag } = openEditor();
    editor.apply({ type: "add", class: "PrimitiveInt", at: SPACE });
    drag(output("8"), by(input("5", "steps"), 100, 0));
    expect(link("5", "steps")).toEqual({ node: "8", output: 0 });
  });

  it("says why a wire is refused, before and after the drop, and changes nothing", () => {
    const { editor, stage, input, output, title, drag } = openEditor();
    const { template } = editor.state;
    const during = () => expect(stage.state.loose.refusal).toMatch(/MODEL.*CLIP|CLIP.*MODEL/);
    drag(output("1", 1), input("5", "model"), { during });
    expect(editor.state.notice.text).toMatch(/MODEL/);
    drag(output("1"), title("6"));
    expect(editor.state.notice.text).toBe("Decode has no input for MODEL.");
    expect(editor.state.template).toBe(template);
  });

  it("asks for a node when a new wire is dropped on space, and cuts a lifted one", () => {
    const { editor, input, output, link, drag } = openEditor();
    drag(output("5"), SPACE);
    expect(editor.state.overlay).toMatchObject({ kind: "search", wire: { side: "output", node: "5", output: 0 } });
    drag(input("6", "vae"), SPACE);
    expect(link("6", "vae")).toBeUndefined();
  });

  it("moves a lifted wire, keeps one that is put back, and moves all of an output's with Shift", () => {
    const { editor, input, output, link, drag } = openEditor();
    drag(input("5", "positive"), by(input("5", "positive"), 5, 0));
    expect(editor.state.past).toEqual([]);
    drag(input("5", "positive"), input("5", "negative"));
    expect([link("5", "positive"), link("5", "negative").node]).toEqual([undefined, "2"]);
    editor.apply({ type: "add", class: "CLIPLoader", at: SPACE });
    drag(output("1", 1), output("8"), { shift: true });
    expect([link("2", "clip").node, link("3", "clip").node]).toEqual(["8", "8"]);
  });

  it("bends a wire with Alt, and branches from the dot", () => {
    const { editor, stage, input, link, press, drag } = openEditor();
    const wire = () => stage.state.scene.wires.find(({ to }) => to.input === "positive");
    const along = pointsAlong(wire().points);
    press(along[Math.floor(along.length / 2)], { alt: true });
    const [dot] = stage.state.scene.dots;
    expect(wire().dots).toEqual([dot.id]);
    drag(dot, input("5", "negative"), { alt: true });
    expect(link("5", "negative").node).toBe("2");
    expect(editor.canvas.layout.reroutes[dot.id].feeds).toHaveLength(2);
  });
});
