import { compile } from "../compile/compile.ts";
import { applyEdit } from "../edit.ts";
import { catalog } from "./catalog.ts";

/** A selection of nodes. */
export const only = (...ids) => ({ nodes: ids.map(String), groups: [], reroutes: [] });

/** A graph under edit. It starts with one node of each class, numbered from 1. */
export class Bench {
  graph = { nodes: {}, layout: { nodes: {}, groups: [] }, subgraphs: {} };
  catalog = catalog;
  path = [];
  backend;
  lastNodeId;

  constructor(...classes) {
    for (const name of classes) this.add(name);
  }

  get context() {
    return { catalog: this.catalog, path: this.path, backend: this.backend, lastNodeId: this.lastNodeId };
  }

  get canvas() {
    return this.path.reduce((outer, id) => this.graph.subgraphs[outer.nodes[id].class], this.graph);
  }

  get prompt() {
    return compile(this.graph, this.catalog).prompt;
  }

  inputs(id) {
    return this.canvas.nodes[id].inputs;
  }

  do(edit) {
    const edited = applyEdit(this.graph, edit, this.context);
    this.graph = edited.graph;
    return edited;
  }

  add(name) {
    return this.do({ type: "add", class: name, at: { x: 0, y: 0 } }).added.nodes[0];
  }

  set(id, input, value) {
    return this.do({ type: "set", node: String(id), input, value });
  }

  wire(from, to, input, output = 0) {
    return this.do({ type: "connect", from: { node: String(from), output }, to: { node: String(to), input } });
  }

  /** Wires node 1 to the first of these inputs on node 2, node 2 to the next on node 3, and so on. */
  chain(...inputs) {
    for (const [at, input] of inputs.entries()) this.wire(at + 1, at + 2, input);
  }
}
