import { randomUUID } from "node:crypto";
import { startTestServer } from "./start-test-server.ts";

/** A copy of a template with one widget set. */
export function withValue(template, node, input, value) {
  const copy = structuredClone(template);
  copy.graph.nodes[node].inputs[input] = { value };
  return copy;
}

/** A copy of the text-to-image starter with one more text node (by default under the next id), and perhaps a parameter that sets it. */
export function withText(template, { text, x, id = undefined, mode = undefined, param = undefined }) {
  const copy = structuredClone(template);
  const { nodes, layout } = copy.graph;
  const node = String(id ?? Math.max(...Object.keys(nodes).map(Number)) + 1);
  nodes[node] = { ...nodes[3], inputs: { ...nodes[3].inputs, text: { value: text } }, ...(mode && { mode }) };
  layout.nodes[node] = { ...layout.nodes[3], x, y: 900 };
  if (param) copy.params.push({ ...copy.params[0], name: param, targets: [{ node, input: "text" }] });
  return copy;
}

/** A server, and an editor's way with one draft on it: by default that of the text-to-image starter. */
export async function startDraft({ id = "text-to-image", server = undefined, ...options } = {}) {
  const gesso = server ?? (await startTestServer(options));
  const { drafts } = gesso.api;
  const opened = await drafts.open.query({ id });
  const key = { id, branch: opened.branch };
  let { stamp } = opened;
  return {
    ...gesso,
    drafts,
    key,
    opened,
    async save(template) {
      const draft = { ...key, template, base: opened.base, stamp: randomUUID(), after: stamp };
      ({ stamp } = (await drafts.save.mutate(draft)).saved);
      return stamp;
    },
    preview: (more = {}) => drafts.previewCommit.query({ ...key, stamp, ...more }),
    commit: (more = {}) => drafts.commit.mutate({ ...key, stamp, message: "Edit", head: opened.head, ...more }),
    revision: (ref = "main") => gesso.api.history.revision.query({ id, ref }),
  };
}
