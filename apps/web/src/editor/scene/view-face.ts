import type { InputDescription, InputSpec } from "@gesso/graph-core";
import { SIZE } from "../../graph/view.ts";
import { controlRow, type NodeFacts, showValue, viewNode } from "../../graph/view-node.ts";
import type { NodeMarks } from "../store/state.ts";
import type { Face, Field, Jack } from "./scene.ts";

/** What is known of a node before the editor draws it. */
export interface FaceFacts extends Omit<NodeFacts, "marks"> {
  specs: InputSpec[];
  marks: NodeMarks | undefined;
}

/** The room that each kind of output needs below a node's widgets. */
const ROOM = { image: 200, video: 200, audio: 56, file: 36, text: 72 };

/** Lays a node out as the viewer does, with a socket for every widget and room for what it gave. */
export function viewFace({ specs, marks, ...facts }: FaceFacts): Face {
  const { id, layout } = facts;
  const description = { ...facts.description, inputs: facts.description.inputs.map((input) => asRun(input, marks)) };
  const view = viewNode({ ...facts, description, marks: marks && { params: marks.params } });
  const rows = new Map(description.inputs.map((input) => [input.name, input]));
  const controls = new Map(description.inputs.map((input) => [controlRow(input.name), input]));
  const fields = view.widgets.flatMap((widget): Field[] => {
    const own = rows.get(widget.name);
    const input = own ?? controls.get(widget.name);
    if (!input) return [];
    const problems = own ? (marks?.problems.filter((problem) => problem.input === input.name) ?? []) : [];
    return [
      {
        ...widget,
        input: input.name,
        spec: specs.find(({ name }) => name === input.name),
        value: input.value,
        control: own ? undefined : input.control,
        isWired: Boolean(input.link),
        problem: problems.find(({ severity }) => severity === "error") ?? problems[0],
      },
    ];
  });
  const wired = view.inputs.map(
    ({ name, ...port }): Jack => ({
      ...port,
      label: withHeldValue(port.label, rows.get(name)),
      end: { side: "input", node: id, input: name },
      isWidget: Boolean(rows.get(name)?.widget),
    }),
  );
  const spare = fields.flatMap(({ spec, control, isWired, input, label, y }): Jack[] => {
    if (!spec || control || isWired) return [];
    const end = { side: "input", node: id, input } as const;
    return [{ end, label, type: spec.type, y: y + SIZE.widget / 2, isWired, isBare: true, isWidget: true }];
  });
  const sockets = Math.max(wired.filter(({ isWidget }) => !isWidget).length, view.outputs.length);
  const top = SIZE.title + SIZE.gap * 1.5 + sockets * SIZE.slot;
  const last = fields.at(-1);
  const floor = last ? last.y + last.height + SIZE.gap : top;
  const least = fields.reduce((sum, { multiline }) => sum + SIZE.gap + (multiline ? SIZE.text : SIZE.widget), top + 2);
  const shown = layout.collapsed ? undefined : marks?.media[0];
  const isCramped = shown && view.height - floor < ROOM[shown.kind] / 2;
  const { title, className, kind, mode, collapsed, tint, hiddenParams, width } = view;
  return {
    ...{ id, title, className, kind, mode, collapsed, tint, hiddenParams, width, fields, floor, marks },
    height: isCramped ? floor + ROOM[shown.kind] : view.height,
    leastHeight: least,
    inputs: [...wired, ...spare],
    outputs: view.outputs.map((port, output) => ({
      ...port,
      end: { side: "output", node: id, output },
      isWidget: false,
    })),
    severity: marks?.problems.some(({ severity }) => severity === "error") ? "error" : marks?.problems[0]?.severity,
  };
}

/** A socket can hold a value with no widget, as in an API prompt, and then its label shows it. */
function withHeldValue(label: string, input: InputDescription | undefined): string {
  const isHeld = input && !input.widget && !input.link && input.value !== undefined;
  return isHeld ? `${label} = ${showValue(input.value).slice(0, 80)}` : label;
}

/** An exposed seed is drawn or kept as its parameter says, whatever control its file was saved with. */
function asRun(input: InputDescription, marks: NodeMarks | undefined): InputDescription {
  const isDrawn = marks?.params.find((param) => param.input === input.name)?.isDrawn;
  const agrees = isDrawn === undefined || !input.control || isDrawn === (input.control !== "fixed");
  return agrees ? input : { ...input, control: isDrawn ? "randomize" : "fixed" };
}
