import { describe, expect, it } from "vitest";
import { withValue } from "../../apps/api/src/testing/drafts.ts";
import { startTestServer } from "../../apps/api/src/testing/start-test-server.ts";
import { DraftSync } from "../../apps/web/src/editor/draft/draft-sync.ts";
import { Editor } from "../../apps/web/src/editor/store/editor.ts";

const id = "text-to-image";

/** A browser on a real server. A tab's `line` can be made to lose requests or replies. */
async function startBrowser() {
  const server = await startTestServer();
  const records = new Map();
  const unsent = {
    list: async () => structuredClone([...records.values()]),
    keep: async (record) => Boolean(records.set(record.writer, record)),
    drop: async (writer) => void records.delete(writer),
  };
  async function openTab() {
    const opened = await server.api.drafts.open.query({ id });
    const editor = new Editor(opened);
    const tab = { editor, line: "up" };
    const over = (call) => async (input) => {
      if (tab.line === "down") throw new Error("The request was lost.");
      const answer = await call(input);
      if (tab.line === "deaf") throw new Error("The reply was lost.");
      return answer;
    };
    const { save, check, join } = server.api.drafts;
    const drafts = {
      save: { mutate: over((input) => save.mutate(input)) },
      join: { mutate: over((input) => join.mutate(input)) },
      check: { query: over((input) => check.query(input)) },
    };
    const sync = new DraftSync(id, opened, { editor, drafts, unsent, user: "me" });
    return Object.assign(tab, {
      sync,
      set: (input, value) => editor.change("Set", (template) => withValue(template, 5, input, value)),
      value: (input) => editor.state.template.graph.nodes[5].inputs[input].value,
      commit(meanwhile = () => {}) {
        const { branch, stamp, head } = sync.state;
        return sync.commit(() =>
          server.api.drafts.commit.mutate({ id, branch, stamp, head, message: "Edit" }).finally(meanwhile),
        );
      },
    });
  }
  const saved = async () => (await server.api.drafts.open.query({ id })).template.graph.nodes[5].inputs;
  return { ...server, records, openTab, saved };
}

describe("a draft in several tabs", () => {
  it("is followed by an idle tab, and merged where both have edited", async () => {
    const { openTab, records } = await startBrowser();
    const [a, b] = [await openTab(), await openTab()];
    a.set("cfg", 3);
    await a.sync.sync();
    await b.sync.sync();
    expect(b.value("cfg")).toBe(3);
    a.set("cfg", 4);
    b.set("denoise", 0.5);
    for (const tab of [a, b, a]) await tab.sync.sync();
    for (const tab of [a, b]) expect([tab.value("cfg"), tab.value("denoise")]).toEqual([4, 0.5]);
    expect(records.size).toBe(0);
  });

  it("keeps both sides of a conflict, even across a reload, until one is chosen", async () => {
    const { openTab, saved } = await startBrowser();
    const [a, b] = [await openTab(), await openTab()];
    a.set("cfg", 3);
    b.set("cfg", 9);
    for (const tab of [a, b]) await tab.sync.sync();
    const reloaded = await openTab();
    await reloaded.sync.sync();
    const { clash } = reloaded.sync.state;
    expect([reloaded.value("cfg"), (await saved()).cfg.value]).toEqual([9, 3]);
    await reloaded.sync.settle(clash, clash.ours);
    expect((await saved()).cfg.value).toBe(9);
  });

  it("does not conflict with its own save whose reply was lost", async () => {
    const { openTab, saved } = await startBrowser();
    const tab = await openTab();
    tab.line = "deaf";
    tab.set("cfg", 3);
    await tab.sync.sync();
    tab.line = "down";
    tab.set("cfg", 4);
    await tab.sync.sync();
    expect(tab.sync.state).toMatchObject({ isUnsent: true, failure: expect.any(Error) });
    const reopened = await openTab();
    await reopened.sync.sync();
    expect(reopened.sync.state).toMatchObject({ isUnsent: false, clash: undefined });
    expect((await saved()).cfg.value).toBe(4);
  });

  it("keeps an edit made while a commit merges, and goes on from the new revision", async () => {
    const { openTab, push, saved } = await startBrowser();
    const tab = await openTab();
    const before = tab.editor.state.template;
    tab.set("cfg", 3);
    await push(id, withValue(before, 5, "scheduler", "karras"));
    await tab.sync.sync();
    const { revision } = await tab.commit(() => tab.set("denoise", 0.5));
    await tab.sync.sync();
    expect(tab.sync.state).toMatchObject({ base: revision, head: revision, isUnsent: false });
    expect(await saved()).toMatchObject({ cfg: { value: 3 }, denoise: { value: 0.5 }, scheduler: { value: "karras" } });
  });

  it.each([1, 2, 3])("loses no edit to lost messages, reloads and commits (seed %i)", async (seed) => {
    let state = seed;
    const pick = (choices) => {
      state = (state * 48271) % 2147483647;
      return choices[(state >> 4) % choices.length];
    };
    const { openTab, saved } = await startBrowser();
    const tabs = [await openTab(), await openTab()];
    const inputs = ["cfg", "denoise"];
    const last = {};
    for (let step = 1; step <= 40; step++) {
      const at = pick([0, 1]);
      const tab = tabs[at];
      const action = pick(["edit", "edit", "sync", "sync", "reload", "commit"]);
      tab.line = pick(["up", "up", "deaf", "down"]);
      if (action === "edit") {
        tab.set(inputs[at], step / 100);
        last[inputs[at]] = { value: step / 100 };
        await tab.sync.keep();
      } else if (action === "reload") {
        // Each tab stands for one browser here, so the other's unsent edits are sent first.
        tabs[1 - at].line = "up";
        await tabs[1 - at].sync.sync();
        tabs[at] = await openTab();
        await tabs[at].sync.sync();
      } else await tab.sync.sync();
      const { stamp, isUnsent, failure } = tab.sync.state;
      if (action === "commit" && stamp && !isUnsent && !failure) await tab.commit();
      const { clash } = tabs[at].sync.state;
      // Only a tab's own earlier value can conflict with its later one.
      if (clash) {
        const theirs = clash.newer.template;
        await tabs[at].sync.settle(clash, withValue(theirs, 5, inputs[at], tabs[at].value(inputs[at])));
      }
    }
    for (const tab of [...tabs, ...tabs]) {
      tab.line = "up";
      await tab.sync.sync();
    }
    expect(await saved()).toMatchObject(last);
    expect(tabs[0].editor.state.template).toEqual(tabs[1].editor.state.template);
  });
});
