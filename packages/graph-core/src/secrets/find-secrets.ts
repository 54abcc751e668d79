import type { Catalog } from "../catalog/catalog.ts";
import { findHalves } from "../document/find-halves.ts";
import { isTemplate } from "../document/find-holdings.ts";
import { type Finding, WorkflowError } from "../finding.ts";
import type { Graph, Input } from "../graph/graph.ts";
import { parseGraph } from "../graph/parse-graph.ts";
import { readUi } from "../import/read-ui.ts";
import { asObject, asString, type Json, type JsonObject } from "../json/json.ts";
import { mapValues } from "../json/records.ts";
import { DEFAULT_LIMITS, type Limits } from "../limits.ts";
import { isLink } from "../prompt/prompt.ts";
import { error, findingAt, type Place } from "../wording.ts";
import { keysInBytes } from "./keys-in-bytes.ts";
import { keysInGraph } from "./keys-in-graph.ts";
import { keysInJson, keysInParams } from "./keys-in-json.ts";
import { textReplacer } from "./remove-secrets.ts";
import { RISK } from "./secret-notes.ts";

/** The keys in a file. Only `values` holds them: show and store the findings alone. */
export interface Secrets {
  values: string[];
  findings: Finding[];
}

/** What to search. A file that cannot be read has bytes alone, and what was never a file has none. */
export interface Searched {
  document?: Json;
  bytes?: Uint8Array;
  /** The graph of a document that holds nothing else, if it has been read already. */
  graph?: Graph;
}

/** Finds API keys, tokens and passwords anywhere in a workflow, a template or the file that holds it. */
export function findSecrets(
  { document, bytes, graph }: Searched,
  catalog: Catalog,
  limits: Limits = DEFAULT_LIMITS,
): Secrets {
  const graphs = graph ? [graph] : document === undefined ? [] : graphsOf(document, catalog, limits);
  const onNodes = graphs.flatMap((half) => keysInGraph(half, catalog));
  const inFields = document === undefined ? [] : [...keysInParams(document), ...keysInJson(document)];
  const inFile = bytes ? keysInBytes(bytes) : [];
  const values = [...new Set([...onNodes, ...inFields, ...inFile].map(({ value }) => value))];
  if (values.length === 0) return { values, findings: [] };

  const hide = textReplacer(values, "…");
  const findings = new Map<string, Finding>();
  const placed = new Set<string>();
  const report = (key: string, text: string, place?: Place) => {
    const problem = error("secret_found", hide(`${text}. ${RISK}`));
    const at = place && { node: hide(place.node), title: hide(place.title), input: place.input && hide(place.input) };
    if (!findings.has(key)) findings.set(key, at ? findingAt(at, problem) : { ...problem, node: null, input: null });
  };
  for (const { value, kind, place, part } of onNodes) {
    placed.add(value);
    report(`${place.node} ${value}`, `${part ? `${part} ` : ""}holds what looks like ${kind}`, place);
  }
  for (const { value, kind, path } of inFields)
    if (!placed.has(value)) report(value, `The field ${path.join(".")} holds what looks like ${kind}`);
  for (const { value, kind } of inFile)
    if (!placed.has(value)) report(value, `The file holds what looks like ${kind}, outside its workflow`);
  return { values, findings: [...findings.values()] };
}

/** Each half of a document as a graph. A half that cannot be read is still searched as plain JSON. */
function graphsOf(document: Json, catalog: Catalog, limits: Limits): Graph[] {
  if (isTemplate(document)) return unlessRefused(() => [parseGraph(asObject(document).graph ?? null)]);
  return unlessRefused(() => {
    const { workflow, prompt } = findHalves(document, limits);
    const drawn = workflow ? unlessRefused(() => [readUi(workflow, catalog, limits).graph]) : [];
    return prompt ? [...drawn, outline(prompt)] : drawn;
  });
}

function unlessRefused(read: () => Graph[]): Graph[] {
  try {
    return read();
  } catch (cause) {
    if (cause instanceof WorkflowError) return [];
    throw cause;
  }
}

/** A prompt as a graph that is good only for searching, since nothing in it is laid out. */
function outline(prompt: JsonObject): Graph {
  const entries = mapValues(prompt, asObject);
  const nodes = mapValues(entries, ({ class_type, inputs }) => ({
    class: asString(class_type) ?? "",
    inputs: mapValues(
      asObject(inputs),
      (value): Input => (isLink(value) ? { link: { node: value[0], output: value[1] } } : { value }),
    ),
  }));
  const boxes = mapValues(entries, ({ _meta }) => ({
    x: 0,
    y: 0,
    width: 0,
    height: 0,
    title: asString(asObject(_meta).title),
  }));
  return { nodes, subgraphs: {}, layout: { nodes: boxes, groups: [] } };
}
