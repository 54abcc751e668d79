import { WorkflowError } from "../finding.ts";
import { isJsonObject, type Json } from "../json/json.ts";
import { getOwn } from "../json/records.ts";
import { type Canvas, type Graph, SEED_CONTROLS } from "./graph.ts";

/** Throws unless the value at this place has the right shape. */
type Check = (value: Json | undefined, place: string) => void;

function fail(place: string, problem: string): never {
  throw new WorkflowError(
    "invalid_graph",
    `${place} ${problem}. Correct it in the template file, or import the workflow again.`,
  );
}

function is(what: string, test: (value: Json | undefined) => boolean): Check {
  return (value, place) => {
    if (!test(value)) fail(place, value === undefined ? `is missing, and must be ${what}` : `must be ${what}`);
  };
}

function optional(check: Check): Check {
  return (value, place) => value === undefined || check(value, place);
}

function list(item: Check): Check {
  return (value, place) => {
    if (!Array.isArray(value)) fail(place, "must be a list");
    for (const [at, entry] of value.entries()) item(entry, `${place}[${at}]`);
  };
}

function record(item: Check): Check {
  return (value, place) => {
    if (!isJsonObject(value)) fail(place, "must be an object");
    for (const [key, entry] of Object.entries(value)) item(entry, `${place}[${JSON.stringify(key)}]`);
  };
}

/** Unknown fields are refused, since a misspelt one would otherwise be ignored without a word. */
function fields(shape: Record<string, Check>): Check {
  return (value, place) => {
    if (!isJsonObject(value)) fail(place, "must be an object");
    const stray = Object.keys(value).find((key) => !Object.hasOwn(shape, key));
    if (stray !== undefined)
      fail(place, `has the unknown field ${JSON.stringify(stray)}; it can have ${Object.keys(shape).join(", ")}`);
    for (const [key, check] of Object.entries(shape)) check(getOwn(value, key), `${place}.${key}`);
  };
}

const oneOf = (choices: readonly string[]) =>
  is(`one of ${choices.join(", ")}`, (value) => choices.some((choice) => choice === value));
const anything: Check = () => undefined;
const text = is("text", (value) => typeof value === "string");
const number = is("a number", Number.isFinite);
const maybeText = optional(text);
const flag = optional(is("true or false", (value) => typeof value === "boolean"));
const carried = optional(record(anything));
const box = { x: number, y: number, width: number, height: number };
const socket = { name: text, type: text, label: maybeText };
const link = optional(fields({ node: text, output: is("a whole number", Number.isInteger) }));

const node = fields({
  class: text,
  mode: optional(oneOf(["muted", "bypassed"])),
  inputs: record(
    fields({ value: anything, link, control: optional(oneOf(SEED_CONTROLS)), literal: flag, type: maybeText }),
  ),
  signature: optional(
    fields({
      inputs: list(
        fields({ name: text, type: text, widget: flag, widgetType: maybeText, control: flag, dynamicPrompts: flag }),
      ),
      outputs: list(fields(socket)),
    }),
  ),
  unresolved: optional(fields({ values: anything })),
  carried,
});

const labels = optional(record(text));
const layout = fields({
  nodes: record(
    fields({
      ...box,
      title: maybeText,
      color: maybeText,
      background: maybeText,
      collapsed: flag,
      inputLabels: labels,
      outputLabels: labels,
    }),
  ),
  groups: list(fields({ ...box, title: text, color: maybeText, carried })),
  reroutes: optional(
    record(
      fields({
        x: number,
        y: number,
        parent: maybeText,
        feeds: optional(list(fields({ node: text, input: text }))),
        carried,
      }),
    ),
  ),
  inputs: optional(fields(box)),
  outputs: optional(fields(box)),
});

const canvas = { nodes: record(node), layout, carried };
const subgraph = fields({
  ...canvas,
  name: text,
  inputs: list(fields(socket)),
  outputs: list(fields({ ...socket, link })),
});
const graph = fields({ ...canvas, subgraphs: record(subgraph) });

/** Checks that JSON from a template file has the shape of a Graph. Throws a WorkflowError that names the place. */
export function parseGraph(json: Json): Graph {
  graph(json, "graph");
  const parsed = json as unknown as Graph;
  checkPlaced(parsed, "graph");
  for (const [id, inner] of Object.entries(parsed.subgraphs))
    checkPlaced(inner, `graph.subgraphs[${JSON.stringify(id)}]`);
  return parsed;
}

function checkPlaced({ nodes, layout }: Canvas, place: string): void {
  const unplaced = Object.keys(nodes).find((id) => !Object.hasOwn(layout.nodes, id));
  if (unplaced !== undefined)
    fail(`${place}.layout.nodes[${JSON.stringify(unplaced)}]`, "is missing: each node needs an x, y, width and height");
}
