import { type Canvas, type Catalog, describeNode, type Graph, getOwn, stringifyJson } from "@gesso/graph-core";

/** A node or a group that can be found. One inside a subgraph is here once for each instance. */
export interface Findable {
  path: string[];
  /** The titles of the instances on the path. */
  within: string[];
  at: { node: string; flatId: string } | { group: number };
  title: string;
  className: string;
  values: { label: string; text: string }[];
}

/** What was found, and the value that it was found by. */
export interface Found extends Findable {
  excerpt?: string;
}

/** Everything in a graph that can be found, the root's first. */
export function findables(graph: Graph, catalog: Catalog): Findable[] {
  const all: Findable[] = [];
  const scopes = [{ canvas: graph as Canvas, path: [] as string[], within: [] as string[] }];
  for (const { canvas, path, within } of scopes) {
    for (const [node, { class: className }] of Object.entries(canvas.nodes)) {
      const { title, inputs } = describeNode(canvas, node, graph, catalog);
      const inside = getOwn(graph.subgraphs, className);
      const values = inputs.flatMap(({ label, value, link }) =>
        value === undefined || link ? [] : { label, text: typeof value === "string" ? value : stringifyJson(value) },
      );
      all.push({
        path,
        within,
        at: { node, flatId: [...path, node].join(":") },
        title,
        className: inside?.name ?? className,
        values,
      });
      if (
        inside &&
        !scopes.some((scope) => scope.canvas === inside && scope.path.every((id, depth) => path[depth] === id))
      )
        scopes.push({ canvas: inside, path: [...path, node], within: [...within, title] });
    }
    for (const [group, { title }] of canvas.layout.groups.entries())
      all.push({ path, within, at: { group }, title, className: "", values: [] });
  }
  return all;
}

const BEFORE = 20;

/** Those that have every word of a query: by id first, then by title or class, then by their values. */
export function findInGraph(all: Findable[], query: string): Found[] {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  const ranked = all.flatMap((item): { found: Found; rank: number }[] => {
    const ids = "node" in item.at ? [item.at.node, item.at.flatId].map((id) => id.toLowerCase()) : [];
    const isId = (word: string) => ids.includes(word.replace(/^#/, ""));
    const name = `${item.title} ${item.className}`.toLowerCase();
    const rest = words.filter((word) => !isId(word) && !name.includes(word));
    if (rest.length === 0) return [{ found: item, rank: words.some(isId) ? 0 : 1 }];
    const lines = item.values.map(({ label, text }) => `${label}: ${text}`.replace(/\s+/g, " "));
    const countIn = (line: string) => rest.filter((word) => line.toLowerCase().includes(word)).length;
    if (countIn(lines.join("\n")) < rest.length) return [];
    const line = lines.reduce((best, other) => (countIn(other) > countIn(best) ? other : best));
    const from = Math.max(...rest.map((word) => line.toLowerCase().indexOf(word))) - BEFORE;
    return [
      { found: { ...item, excerpt: from > BEFORE ? `…${line.slice(from, from + 120)}` : line.slice(0, 140) }, rank: 2 },
    ];
  });
  return ranked.sort((a, b) => a.rank - b.rank).map(({ found }) => found);
}
