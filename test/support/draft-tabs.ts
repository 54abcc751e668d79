import { withText, withValue } from "../../apps/api/src/testing/drafts.ts";
import { startTestServer } from "../../apps/api/src/testing/start-test-server.ts";
import { DraftSync } from "../../apps/web/src/editor/draft/draft-sync.ts";
import { Editor } from "../../apps/web/src/editor/store/editor.ts";

const id = "text-to-image";

const added = ({ graph }) => Object.entries(graph.nodes).filter(([node]) => Number(node) > 7);

/** The texts of the nodes that tabs have added. */
export function textsOf(template) {
  return added(template)
    .map(([, node]) => node.inputs.text.value)
    .sort();
}

/**
 * A browser's tabs on one draft, on a real server. A tab's `line` is `up`, loses requests (`down`) or replies (`deaf`),
 * or holds requests back until `deliver` (`slow`).
 */
export async function startBrowser() {
  const server = await startTestServer();
  const records = new Map();
  const open = new Set();
  const unsent = {
    list: async () => structuredClone([...records.values()]),
    keep: async (record) => Boolean(records.set(record.writer, record)),
    drop: async (writer) => void records.delete(writer),
  };
  const callRoll = async () => new Set([...open].map(({ sync }) => sync.writer));
  let places = 0;

  async function openTab() {
    const opened = await server.api.drafts.open.query({ id });
    const editor = new Editor(opened);
    const tab = { editor, line: "up" };
    const held = [];
    const over = (call) => async (input) => {
      const { meanwhile } = tab;
      tab.meanwhile = undefined;
      meanwhile?.();
      if (tab.line === "slow") held.push(() => call(input));
      if (tab.line === "down" || tab.line === "slow") throw new Error("The request was lost.");
      const answer = await call(input);
      if (tab.line === "deaf") throw new Error("The reply was lost.");
      return answer;
    };
    const mutation = (name) => [name, { mutate: over((input) => server.api.drafts[name].mutate(input)) }];
    const drafts = {
      ...Object.fromEntries(["save", "recall", "join", "discard", "commit"].map(mutation)),
      check: { query: over((input) => server.api.drafts.check.query(input)) },
    };
    const sync = new DraftSync(id, opened, { editor, drafts, unsent, callRoll, user: "me" });
    const change = (result, edit) => {
      editor.change("Edit", edit);
      return result;
    };
    open.add(tab);
    return Object.assign(tab, {
      sync,
      value: (input) => editor.state.template.graph.nodes[5].inputs[input].value,
      set: (input, value) => change(value, (template) => withValue(template, 5, input, value)),
      // No id is used twice: a merge that has renumbered nodes can leave a later one in doubt, and then it asks.
      add: (text) => change(text, (template) => withText(template, { text, id: 7 + ++places, x: 500 * places })),
      remove: (text) =>
        change(text, (template) => {
          const copy = structuredClone(template);
          const [node] = added(copy).find(([, { inputs }]) => inputs.text.value === text);
          for (const nodes of [copy.graph.nodes, copy.graph.layout.nodes]) delete nodes[node];
          return copy;
        }),
      syncOver: (line) => Object.assign(tab, { line }).sync.sync(),
      async deliver() {
        for (const send of held.splice(0)) await send();
      },
      async reload() {
        await sync.keep();
        open.delete(tab);
        const next = await openTab();
        await next.syncOver(tab.line);
        return next;
      },
      commit(meanwhile = () => {}) {
        const { branch, stamp, head } = sync.state;
        return sync.commit(() => drafts.commit.mutate({ id, branch, stamp, head, message: "Edit" }).finally(meanwhile));
      },
    });
  }
  const saved = async () => (await server.api.drafts.open.query({ id })).template;
  return { ...server, records, openTab, saved };
}
