import type { Finding, Variable } from "@gesso/graph-core";
import { getOwn, isControl, nodeLabel } from "@gesso/graph-core";
import type { Source } from "@gesso/templates";
import type { StoredRevision } from "../registry/revision-store.ts";

/** Warns of what a revision has and a prompt pushed onto it cannot carry. `isRedrawn` says that its graph is replaced. */
export function findLosses(base: StoredRevision, { compiled }: Source, isRedrawn: boolean): Finding[] {
  const { prompt, variables } = base;
  const { graph } = base.template;
  const isGone = ({ node, input }: Variable) =>
    !compiled.variables.some((other) => other.node === node && other.input === input) &&
    (isRedrawn || Object.hasOwn(compiled.prompt ?? {}, node));
  const place = ({ node, input }: Variable) => `${nodeLabel(prompt ?? {}, node)} · ${input}`;
  const gone = variables.filter(isGone);
  const findings = gone
    .filter((variable) => !isControl(variable))
    .map((variable) => {
      const what = variable.kind === "wildcard" ? "wildcards" : "dates and other tokens";
      return warning("text_frozen", `${place(variable)} loses its ${what}: every run now gets the same text.`);
    });
  if (!isRedrawn) return findings;

  const nodes = Object.entries(graph.nodes);
  const count = (number: number, noun: string) => number > 0 && `${number} ${noun}${number === 1 ? "" : "s"}`;
  const lost = [
    count(nodes.filter(([, node]) => /Note$/.test(node.class)).length, "note"),
    count(graph.layout.groups.length, "group"),
    count(Object.keys(graph.subgraphs).length, "subgraph"),
    count(nodes.filter(([id, { mode }]) => mode && !getOwn(compiled.prompt ?? {}, id)).length, "switched-off node"),
    ...gone.filter(isControl).map((variable) => `the control of ${place(variable)}`),
  ].filter(Boolean);
  const wasDrawn = [graph, ...Object.values(graph.nodes)].some(({ carried }) => carried);
  if (lost.length === 0 && !wasDrawn) return findings;
  const list = new Intl.ListFormat("en").format(["its layout", ...lost.map(String)]);
  return [warning("graph_replaced", `This prompt replaces the graph, which loses ${list}.`), ...findings];
}

function warning(code: Finding["code"], problem: string): Finding {
  const message = `${problem} To avoid that, make the edit in a file pulled with --to ui.`;
  return { severity: "warning", code, node: null, input: null, message };
}
