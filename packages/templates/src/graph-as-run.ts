import type { Catalog, Graph } from "@gesso/graph-core";
import { isLink, withValues } from "@gesso/graph-core";
import type { Source } from "./load-source.ts";
import { valueAt } from "./params/assign.ts";

/** A file's graph with the values of the file's own prompt, where the two disagree: the graph is all that a template file keeps. */
export function graphAsRun({ graph, compiled: { prompt, findings } }: Source, catalog: Catalog): Graph {
  const values = findings.flatMap(({ code, node, input }) => {
    if (code !== "prompt_differs" || !prompt || node === null || input === null) return [];
    const value = valueAt(prompt, { node, input });
    return value === undefined || isLink(value) ? [] : { node, input, value };
  });
  return values.length > 0 ? withValues(graph, values, catalog) : graph;
}
