import { compile } from "../compile/compile.ts";
import { Shapes } from "../graph/shapes.ts";
import { catalog as testCatalog } from "./catalog.ts";

/** A graph with its prompt. */
export function workflowOf(graph, catalog = testCatalog) {
  return { graph, prompt: compile(graph, catalog).prompt };
}

/** The root and the subgraphs. */
export const canvasesOf = (graph) => [graph, ...Object.values(graph.subgraphs)];

/** Every link of a canvas, as something with a `link`. */
export const endsOf = (canvas) =>
  [...Object.values(canvas.nodes).flatMap(({ inputs }) => Object.values(inputs)), ...(canvas.outputs ?? [])].filter(
    ({ link }) => link,
  );

/** What an artist can do to a graph. Each edit changes it in place, and does nothing where it does not apply. */
export function editsOn(graph, { below, one, shuffled }, catalog = testCatalog) {
  const shapeOf = (node) => new Shapes(graph.subgraphs, catalog).of(node);
  const all = () =>
    canvasesOf(graph).flatMap((canvas) => Object.entries(canvas.nodes).map(([id, node]) => ({ canvas, id, node })));
  const inputs = () =>
    all().flatMap((at) => Object.entries(at.node.inputs).map(([name, input]) => ({ ...at, name, input })));
  let last = Math.max(0, ...all().map(({ id }) => Number(id) || 0));
  const place = () => ({ x: below(4000), y: below(4000), width: 200, height: 100 });
  function add(canvas, node) {
    const id = String(++last);
    canvas.nodes[id] = node;
    canvas.layout.nodes[id] = place();
    return id;
  }
  const typeOf = (canvas, { node, output }) =>
    (canvas.nodes[node] ? shapeOf(canvas.nodes[node]).outputs : canvas.inputs)?.[output]?.type;
  const feeds = (canvas, from, to, seen = new Set()) =>
    from === to ||
    (!seen.has(to) &&
      seen.add(to) &&
      Object.values(canvas.nodes[to]?.inputs ?? {}).some(({ link }) => link && feeds(canvas, from, link.node, seen)));
  function unlink(canvas, isGone) {
    for (const end of endsOf(canvas)) if (isGone(end.link)) delete end.link;
    for (const { inputs } of Object.values(canvas.nodes))
      for (const [name, { value, link }] of Object.entries(inputs))
        if (value === undefined && !link) delete inputs[name];
  }
  const instancesOf = (canvas) => all().filter(({ node }) => graph.subgraphs[node.class] === canvas);

  return {
    value() {
      const { input } =
        one(
          inputs().filter(
            ({ input, name }) => !input.link && name !== "name" && ["number", "string"].includes(typeof input.value),
          ),
        ) ?? {};
      if (typeof input?.value === "number") input.value += 1 + below(5);
      else if (input) {
        const lines = input.value.split("\n");
        lines[below(lines.length)] += ` ${below(99)}`;
        input.value = lines.join("\n");
      }
    },
    move() {
      const { canvas, id } = one(all()) ?? {};
      if (canvas)
        Object.assign(
          canvas.layout.nodes[id],
          one([place(), { title: `Title ${below(9)}` }, { color: `#${below(999)}` }]),
        );
    },
    group() {
      const { groups } = one(canvasesOf(graph)).layout;
      groups.push({ ...place(), title: "Group", carried: { id: groups.length + 1 } });
    },
    mode() {
      const { node } = one(all()) ?? {};
      if (node?.mode) delete node.mode;
      else if (node) node.mode = one(["muted", "bypassed"]);
    },
    rewire() {
      const { canvas, id, input } = one(inputs().filter(({ input }) => input.link)) ?? {};
      if (!canvas) return;
      const type = typeOf(canvas, input.link);
      const node = one(
        Object.keys(canvas.nodes).filter(
          (from) => typeOf(canvas, { node: from, output: 0 }) === type && !feeds(canvas, id, from),
        ),
      );
      if (node) input.link = { node, output: 0 };
    },
    insert() {
      const canvas = one(canvasesOf(graph));
      const end = one(endsOf(canvas));
      if (!end) return;
      const signature = {
        inputs: [{ name: "", type: "*" }],
        outputs: [{ name: "", type: typeOf(canvas, end.link) ?? "*" }],
      };
      const isImage = signature.outputs[0].type === "IMAGE" && below(3) > 0;
      const invert = catalog.classes.Invert ? "Invert" : "ImageInvert";
      const node = isImage
        ? { class: invert, inputs: { image: { link: end.link } } }
        : { class: "Reroute", inputs: { "": { link: end.link } }, signature };
      end.link = { node: add(canvas, node), output: 0 };
    },
    duplicate() {
      const { canvas, node } = one(all().filter(({ node }) => node.class !== "SetNode")) ?? {};
      if (canvas) add(canvas, structuredClone(node));
    },
    remove() {
      const { canvas, id } = one(all().filter(({ node }) => node.class !== "SetNode")) ?? {};
      if (!canvas) return;
      delete canvas.nodes[id];
      delete canvas.layout.nodes[id];
      unlink(canvas, ({ node }) => node === id);
      if (below(2))
        for (const [name, inner] of Object.entries(graph.subgraphs))
          if (instancesOf(inner).length === 0) delete graph.subgraphs[name];
    },
    promote() {
      const { canvas, name, input } =
        one(inputs().filter(({ canvas, input }) => canvas !== graph && !input.link)) ?? {};
      if (!canvas || canvas.inputs.some((socket) => socket.name === name)) return;
      input.link = {
        node: "-10",
        output: canvas.inputs.push({ name, type: typeof input.value === "string" ? "STRING" : "INT" }) - 1,
      };
      for (const { node } of instancesOf(canvas)) node.inputs[name] = { value: input.value };
    },
    dropSocket() {
      const canvas = one(Object.values(graph.subgraphs).filter(({ inputs }) => inputs.length > 0));
      if (!canvas) return;
      const at = below(canvas.inputs.length);
      const [{ name }] = canvas.inputs.splice(at, 1);
      unlink(canvas, ({ node, output }) => node === "-10" && output === at);
      for (const end of endsOf(canvas))
        if (end.link.node === "-10" && end.link.output > at) end.link = { node: "-10", output: end.link.output - 1 };
      for (const { node } of instancesOf(canvas)) delete node.inputs[name];
    },
    /** Makes a subgraph of a node and one that feeds it. */
    wrap() {
      const { id, input } = one(inputs().filter(({ canvas, input }) => canvas === graph && input.link)) ?? {};
      if (!id) return;
      const ids = [id, input.link.node];
      const isBetween = (other) => !ids.includes(other) && feeds(graph, ids[1], other) && feeds(graph, other, id);
      if (ids.some((each) => shapeOf(graph.nodes[each]).kind !== "node") || Object.keys(graph.nodes).some(isBetween))
        return;
      const inner = { name: "Wrapped", nodes: {}, layout: { nodes: {}, groups: [] }, inputs: [], outputs: [] };
      const instance = { class: `subgraph-${below(1e9)}`, inputs: {} };
      const outer = add(graph, instance);
      for (const end of endsOf({ nodes: Object.fromEntries(ids.map((each) => [each, graph.nodes[each]])) })) {
        if (ids.includes(end.link.node)) continue;
        const name = `in${inner.inputs.length}`;
        instance.inputs[name] = { link: end.link };
        end.link = { node: "-10", output: inner.inputs.push({ name, type: typeOf(graph, end.link) ?? "*" }) - 1 };
      }
      for (const each of ids) {
        [inner.nodes[each], inner.layout.nodes[each]] = [graph.nodes[each], graph.layout.nodes[each]];
        delete graph.nodes[each];
        delete graph.layout.nodes[each];
      }
      for (const end of endsOf(graph).filter(({ link }) => ids.includes(link.node))) {
        const socket = { name: `out${inner.outputs.length}`, type: typeOf(inner, end.link) ?? "*", link: end.link };
        end.link = { node: outer, output: inner.outputs.push(socket) - 1 };
      }
      graph.subgraphs[instance.class] = inner;
    },
    /** Copies everything into an empty workflow, which hands the same ids to other nodes. Returns the new ids. */
    paste() {
      const ids = new Map(shuffled(all()).map(({ id }, at) => [id, String(at + 1)]));
      const names = new Map(Object.keys(graph.subgraphs).map((id) => [id, `subgraph-${below(1e9)}`]));
      const renamed = (record, map) =>
        Object.fromEntries(Object.entries(record).map(([id, value]) => [map.get(id), value]));
      for (const canvas of canvasesOf(graph)) {
        for (const end of endsOf(canvas)) end.link = { ...end.link, node: ids.get(end.link.node) ?? end.link.node };
        for (const node of Object.values(canvas.nodes)) node.class = names.get(node.class) ?? node.class;
        canvas.nodes = renamed(canvas.nodes, ids);
        canvas.layout.nodes = renamed(canvas.layout.nodes, ids);
        delete canvas.layout.reroutes;
      }
      graph.subgraphs = renamed(graph.subgraphs, names);
      const shift = below(500);
      for (const look of Object.values(graph.layout.nodes)) look.x += shift;
      last = ids.size;
      return ids;
    },
  };
}

/** A copy after some edits of these kinds, by default of any. */
export function edited(graph, chance, { count = 1 + chance.below(4), kinds = undefined, catalog = testCatalog } = {}) {
  const copy = structuredClone(graph);
  const edits = editsOn(copy, chance, catalog);
  for (let step = 0; step < count; step++) edits[chance.one(kinds ?? ["value", "value", ...Object.keys(edits)])]();
  return copy;
}

/** A few branches from shared loaders to savers, with twins among them, reworked by a few edits. */
export function randomGraph(chance) {
  const graph = { nodes: {}, subgraphs: {}, layout: { nodes: {}, groups: [] }, carried: { revision: 0 } };
  function add(className, inputs) {
    const node = String(Object.keys(graph.nodes).length + 1);
    const held = Object.entries(inputs).map(([name, value]) => [name, value.node ? { link: value } : { value }]);
    graph.nodes[node] = { class: className, inputs: Object.fromEntries(held) };
    graph.layout.nodes[node] = { x: chance.below(4000), y: chance.below(4000), width: 200, height: 100 };
    return { node, output: 0 };
  }
  const loaders = [add("Loader", { ckpt_name: "base.safetensors" }), add("Loader", { ckpt_name: "base.safetensors" })];
  for (let branch = chance.below(3); branch >= 0; branch--) {
    const positive = add("Text", { text: chance.one(["a cat\nin a hat\nat dusk", "a dog"]) });
    let image = add("Sampler", {
      model: chance.one(loaders),
      positive,
      seed: chance.below(2),
      steps: 20,
      method: "euler",
      tiled: false,
    });
    for (let step = chance.below(3); step > 0; step--) image = add("Invert", { image });
    add("SaveImage", { images: image, filename_prefix: "out" });
  }
  return edited(graph, chance, { count: chance.below(6), kinds: ["wrap", "wrap", "promote", "insert", "duplicate"] });
}
