import { describe, expect, it } from "vitest";
import { withValue } from "../../apps/api/src/testing/drafts.ts";
import { startBrowser, textsOf } from "../support/draft-tabs.ts";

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
    const reloaded = await b.reload();
    const { clash } = reloaded.sync.state;
    expect([reloaded.value("cfg"), (await saved()).graph.nodes[5].inputs.cfg.value]).toEqual([9, 3]);
    await reloaded.sync.settle(clash, clash.ours);
    expect((await saved()).graph.nodes[5].inputs.cfg.value).toBe(9);
  });

  it("keeps its undo history when a reply is lost", async () => {
    const tab = await (await startBrowser()).openTab();
    tab.set("cfg", 3);
    await tab.syncOver("deaf");
    expect(tab.sync.state).toMatchObject({ isUnsent: true, failure: expect.any(Error) });
    await tab.syncOver("up");
    expect(tab.sync.state).toMatchObject({ isUnsent: false, failure: undefined, stamp: expect.any(String) });
    expect(tab.editor.state.past).toHaveLength(1);
  });

  it("does not bring back what was removed after a save whose reply was lost", async () => {
    const { openTab, saved } = await startBrowser();
    const [a, b] = [await openTab(), await openTab()];
    a.add("gone");
    await a.syncOver("deaf");
    await b.sync.sync();
    b.add("kept");
    await b.sync.sync();
    a.remove("gone");
    await a.syncOver("up");
    expect(textsOf(await saved())).toEqual(["kept"]);
  });

  it("stays discarded, though a save's reply was lost and its request comes again", async () => {
    const { openTab, saved } = await startBrowser();
    const [a, b] = [await openTab(), await openTab()];
    a.add("late");
    await a.syncOver("slow");
    await a.syncOver("deaf");
    await a.syncOver("deaf");
    await a.syncOver("up");
    await b.sync.sync();
    await b.sync.discard();
    await a.deliver();
    await a.sync.sync();
    expect(textsOf(await saved())).toEqual([]);
  });

  it("leaves an open tab's unsent edits to that tab", async () => {
    const { openTab, saved } = await startBrowser();
    const a = await openTab();
    a.add("undone");
    await a.syncOver("down");
    await (await openTab()).sync.sync();
    a.editor.undo();
    await a.syncOver("up");
    expect(textsOf(await saved())).toEqual([]);
  });

  it("does not go back behind a commit when a tab that missed it is edited", async () => {
    const { openTab, saved } = await startBrowser();
    const [a, b] = [await openTab(), await openTab()];
    a.add("committed");
    await a.sync.sync();
    await a.commit();
    b.add("stale");
    await b.sync.sync();
    expect(textsOf(await saved())).toEqual(["committed", "stale"]);
  });

  it("keeps an edit made while a commit merges, and goes on from the new revision", async () => {
    const { openTab, push, saved } = await startBrowser();
    const tab = await openTab();
    const before = tab.editor.state.template;
    tab.set("cfg", 3);
    await tab.sync.sync();
    await push(before.id, withValue(before, 5, "scheduler", "karras"));
    await tab.sync.sync();
    const { revision } = await tab.commit(() => tab.set("denoise", 0.5));
    await tab.sync.sync();
    expect(tab.sync.state).toMatchObject({ base: revision, head: revision, isUnsent: false });
    const { cfg, denoise, scheduler } = (await saved()).graph.nodes[5].inputs;
    expect([cfg.value, denoise.value, scheduler.value]).toEqual([3, 0.5, "karras"]);
  });

  const seeds = Array.from({ length: Number(process.env.GESSO_PROPERTY_RUNS ?? 3) }, (_, at) => at + 1);
  it.each(seeds)("neither loses, repeats nor revives an edit, in any order of events (seed %i)", async (seed) => {
    let state = seed * 7919;
    const pick = (choices) => {
      state = (state * 48271) % 2147483647;
      return choices[(state >> 4) % choices.length];
    };
    const { openTab, saved } = await startBrowser();
    const tabs = [await openTab(), await openTab(), await openTab()];
    const inputs = ["cfg", "denoise", "seed"];
    const values = inputs.map((input) => tabs[0].value(input));
    const texts = new Set();
    for (let step = 1; step <= 60; step++) {
      const at = pick([0, 1, 2]);
      const tab = tabs[at];
      tab.line = pick(["up", "up", "up", "deaf", "down", "slow"]);
      const edit = () => {
        // Only one tab may remove each node: a removal and an addition can look like an edit, which would conflict.
        const own = textsOf(tab.editor.state.template).filter((text) => text.endsWith(`for ${at}`));
        const text = pick([undefined, pick(own)]);
        if (text) texts.delete(tab.remove(text));
        else if (pick([true, false])) texts.add(tab.add(`${step} for ${pick([0, 1, 2])}`));
        else values[at] = tab.set(inputs[at], pick([0, 1]));
      };
      const action = pick(["edit", "edit", "edit", "sync", "sync", "edit in flight", "reload", "commit", "deliver"]);
      if (action === "edit") edit();
      else if (action === "reload") tabs[at] = await tab.reload();
      else if (action === "deliver") await tab.deliver();
      else {
        if (action === "edit in flight") tab.meanwhile = edit;
        await tab.sync.sync();
        tab.meanwhile = undefined;
      }
      const { stamp, isUnsent, failure } = tab.sync.state;
      tab.line = pick(["up", "up", "deaf"]);
      if (action === "commit" && stamp && !isUnsent && !failure) await tab.commit().catch(() => {});
      const { clash } = tabs[at].sync.state;
      expect(clash && [clash.base, clash.ours, clash.newer.template].map(textsOf).join(" | ")).toBeUndefined();
    }
    for (const tab of [...tabs, ...tabs]) await tab.syncOver("up");
    for (const tab of tabs) await tab.deliver();
    const template = await saved();
    expect(textsOf(template)).toEqual([...texts].sort());
    expect(inputs.map((input) => template.graph.nodes[5].inputs[input].value)).toEqual(values);
    for (const tab of tabs) expect(tab.editor.state.template).toEqual(template);
  });
});
