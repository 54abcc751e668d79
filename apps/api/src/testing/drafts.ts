import { startTestServer } from "./start-test-server.ts";

/** A copy of a template with one widget set. */
export function withValue(template, node, input, value) {
  const copy = structuredClone(template);
  copy.graph.nodes[node].inputs[input] = { value };
  return copy;
}

/** A server, and an editor's way with one draft on it: by default that of the text-to-image starter. */
export async function startDraft({ id = "text-to-image", server = undefined, ...options } = {}) {
  const gesso = server ?? (await startTestServer(options));
  const { drafts } = gesso.api;
  const opened = await drafts.open.query({ id });
  const key = { id, branch: opened.branch };
  let { stamp } = opened;
  let saves = 0;
  return {
    ...gesso,
    drafts,
    key,
    opened,
    async save(template) {
      const draft = { ...key, template, base: opened.base, stamp: `save${++saves}`, after: [stamp] };
      ({ stamp } = (await drafts.save.mutate(draft)).saved);
      return stamp;
    },
    preview: (more = {}) => drafts.previewCommit.query({ ...key, stamp, ...more }),
    commit: (more = {}) => drafts.commit.mutate({ ...key, stamp, message: "Edit", head: opened.head, ...more }),
    revision: (ref = "main") => gesso.api.history.revision.query({ id, ref }),
  };
}
