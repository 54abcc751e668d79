/** 0, 1, and so on. */
export const range = (count: number) => Array.from({ length: count }, (_, at) => at);

/** Draws a canvas as ComfyUI's editor saves it. Canvases that share `ids` have no id in common. */
export class Canvas {
  readonly nodes = [];
  readonly links = [];
  readonly groups = [];
  readonly ids;

  constructor(ids = { node: 0, link: 0 }) {
    this.ids = ids;
  }

  /** Adds a node and returns its first output. `wires` maps an input's name to `[node, output, type]`. */
  add(type, gives, { values = [], wires = {}, ...more } = {}) {
    const id = ++this.ids.node;
    const inputs = Object.entries(wires).map(([name, from], slot) => ({
      name,
      type: from[2],
      link: this.wire(from, id, slot),
    }));
    const outputs = gives.map((output) => ({ name: output, type: output }));
    const pos = [(this.nodes.length % 40) * 320, Math.floor(this.nodes.length / 40) * 360];
    const properties = { "Node name for S&R": type };
    this.nodes.push({
      id,
      type,
      pos,
      size: [280, 260],
      flags: {},
      mode: 0,
      inputs,
      outputs,
      properties,
      widgets_values: values,
      ...more,
    });
    return [id, 0, gives[0]];
  }

  wire([node, output, type], to, slot) {
    this.links.push([++this.ids.link, node, output, to, slot, type]);
    return this.ids.link;
  }

  workflow(subgraphs = []) {
    const { nodes, links, groups } = this;
    return {
      version: 0.4,
      nodes,
      links,
      groups,
      definitions: { subgraphs },
      extra: { ds: { scale: 1, offset: [0, 0] } },
    };
  }

  /** This canvas as a subgraph with one output. Inside it, input `n` is `[-10, n, type]`. */
  definition(id, inputs, result) {
    const leaving = this.wire(result, -20, 0);
    const links = this.links.map(([link, origin_id, origin_slot, target_id, target_slot, type]) => ({
      id: link,
      origin_id,
      origin_slot,
      target_id,
      target_slot,
      type,
    }));
    const linkIds = inputs.map(() => []);
    for (const link of links) if (link.origin_id === -10) linkIds[link.origin_slot].push(link.id);
    const sockets = inputs.map((input, at) => ({ ...input, linkIds: linkIds[at] }));
    return {
      id,
      name: id,
      nodes: this.nodes,
      links,
      inputs: sockets,
      outputs: [{ name: result[2], type: result[2], linkIds: [leaving] }],
    };
  }
}
