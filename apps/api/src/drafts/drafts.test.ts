import { randomUUID } from "node:crypto";
import { exportWorkflow } from "@gesso/graph-core";
import { describe, expect, it } from "vitest";
import { startDraft, withText, withValue } from "../testing/drafts.ts";
import { startTestServer } from "../testing/start-test-server.ts";
import { swatch } from "../testing/workflows.ts";

const KEY = `sk-proj-${"aB3dE5gH7jK9mN1pQ".repeat(3)}`;
const refusal = (promise) =>
  promise.then(() => expect.unreachable()).catch(({ data, message }) => ({ ...data, message }));

describe("a draft", () => {
  it("is saved however broken, only over states that its writer has seen, and goes when it is its base again", async () => {
    const { drafts, key, opened, save } = await startDraft();
    const broken = { ...withValue(opened.template, 5, "seed", 2n ** 63n + 1n), title: "" };
    broken.params[0] = { ...broken.params[0], name: "half typed", targets: [] };
    const stamp = await save(broken);
    expect(await drafts.open.query(key)).toMatchObject({ stamp, template: broken });

    const other = { ...key, base: opened.base, template: withValue(opened.template, 5, "cfg", 3), stamp: "other" };
    expect((await drafts.save.mutate({ ...other, after: null })).newer.template).toEqual(broken);
    expect((await refusal(drafts.discard.mutate({ ...key, base: opened.base, after: "old" }))).code).toBe("conflict");
    const shapeless = { ...other, template: { ...broken, graph: { nodes: 3 } }, after: stamp };
    expect((await refusal(drafts.save.mutate(shapeless))).message).toContain("graph.nodes must be an object");

    expect(await save(opened.template)).toBeNull();
    expect(await drafts.list.query({})).toEqual([]);
  });

  it("of an old version goes on a branch of its own, and of a branch's head on that branch", async () => {
    const { api, drafts, key, opened, save, commit } = await startDraft();
    expect(await drafts.open.query({ id: key.id, ref: "v1" })).toMatchObject({ branch: "main" });
    await save(withValue(opened.template, 5, "cfg", 3));
    await commit();
    expect(await drafts.open.query({ id: key.id, ref: "approved" })).toMatchObject({
      branch: "from-v1",
      base: opened.base,
      head: null,
    });
    expect((await drafts.open.query({ id: key.id, ref: "from-v1" })).base).toBe(opened.base);
    await api.history.createBranch.mutate({ id: key.id, name: "from-v1" });
    expect((await drafts.open.query({ id: key.id, ref: "v1" })).branch).toBe("from-v1-2");
    expect((await refusal(drafts.open.query({ id: key.id, ref: "typo" }))).code).toBe("not_found");
  });

  it("is joined with another state of it though both have a parameter that points at nothing", async () => {
    const { drafts, opened } = await startDraft();
    const base = structuredClone(opened.template);
    base.params[0].targets = [{ node: "99", input: "text" }];
    const three = { base, ours: withValue(base, 5, "cfg", 3), theirs: withValue(base, 5, "denoise", 0.5) };
    expect((await drafts.join.mutate(three)).template).toEqual(withValue(three.ours, 5, "denoise", 0.5));
  });
});

describe("two nodes that were added under one id", () => {
  const spotsOf = ({ graph, params }) =>
    Object.fromEntries(params.slice(7).map(({ name, targets }) => [name, graph.layout.nodes[targets[0].node].x]));

  it("both outlast a join, each with its parameter, whether they are alike, muted or neither", async () => {
    const { drafts, opened } = await startDraft();
    const base = opened.template;
    for (const [left, right] of [
      [{}, {}],
      [{}, { text: "other" }],
      [{ param: undefined }, { mode: "muted" }],
      [{ mode: "bypassed" }, { mode: "muted" }],
    ]) {
      const sides = [
        { text: "", x: 0, param: "left", ...left },
        { text: "", x: 500, param: "right", ...right },
      ];
      const [ours, theirs] = sides.map((side) => withText(base, side));
      const { template } = await drafts.join.mutate({ base, ours, theirs });
      expect(Object.keys(template.graph.nodes)).toHaveLength(9);
      expect(template.graph).not.toHaveProperty("carried");
      expect(spotsOf(template)).toEqual({ ...spotsOf(ours), ...spotsOf(theirs) });
    }
  });

  it("both outlast a merge of branches, in a template that began on an empty canvas", async () => {
    const { api, drafts, opened, save, commit, revision } = await startDraft({ id: "fresh" });
    const { nodes, layout } = (await drafts.open.query({ id: "text-to-image" })).template.graph;
    const start = { ...opened.template, graph: { ...opened.template.graph, nodes, layout } };
    await save(start);
    await commit();
    await api.history.createBranch.mutate({ id: "fresh", name: "side" });
    for (const [branch, x] of [
      ["main", 0],
      ["side", 900],
    ]) {
      const { base, head } = await drafts.open.query({ id: "fresh", ref: branch });
      const key = { id: "fresh", branch, stamp: randomUUID() };
      await drafts.save.mutate({ ...key, template: withText(start, { text: "alike", x }), base, after: null });
      await drafts.commit.mutate({ ...key, head, message: "Add" });
    }
    await api.history.merge.mutate({ id: "fresh", from: "side", into: "main" });
    expect(Object.keys((await revision()).template.graph.nodes)).toHaveLength(9);
  });

  it("both outlast a commit onto a branch that has moved, as its preview showed", async () => {
    const { opened, key, push, save, preview, commit, revision } = await startDraft();
    await save(withText(opened.template, { text: "", x: 0, param: "left" }));
    const { revision: head } = await push(key.id, withText(opened.template, { text: "", x: 500, param: "right" }));
    const { graph } = await preview();
    await commit({ head });
    const { template } = await revision();
    expect(spotsOf(template)).toEqual({ left: 0, right: 500 });
    expect(template.graph).toEqual(graph);
  });
});

describe("a commit of a draft", () => {
  it("merges with a branch that has moved, once its conflicts are settled, and keeps both lines", async () => {
    const { opened, key, push, save, preview, commit, revision, drafts } = await startDraft();
    const ours = withValue(opened.template, 5, "cfg", 3);
    await save(ours);
    const theirs = withValue(withValue(opened.template, 5, "cfg", 9), 5, "denoise", 0.5);
    const { revision: head } = await push(key.id, theirs, { message: "Harder" });

    expect((await refusal(commit())).code).toBe("branch_moved");
    expect((await refusal(commit({ head }))).code).toBe("merge_conflict");
    const { conflicts, incoming } = await preview();
    expect(incoming).toMatchObject({ count: 1, revisions: [{ message: "Harder" }] });
    expect((await preview({ newBranch: null })).conflicts).toEqual([]);
    const done = await commit({ head, choices: { [conflicts[0].id]: "theirs" } });

    const merged = await revision();
    expect(merged.prompt[5].inputs).toMatchObject({ cfg: 9, denoise: 0.5 });
    expect(done.merged.template).toEqual(merged.template);
    expect((await revision(merged.parents[1])).template).toEqual(ours);
    expect(await drafts.list.query({})).toEqual([]);
  });

  it("starts a branch at its base, but never takes over one that exists", async () => {
    const { api, key, opened, save, commit, revision } = await startDraft();
    await api.history.createBranch.mutate({ id: key.id, name: "taken" });
    await save(withValue(opened.template, 5, "cfg", 3));
    expect((await refusal(commit({ newBranch: "taken" }))).details[0].param).toBe("newBranch");
    await commit({ newBranch: "softer", head: null });
    expect((await revision("softer")).parents).toEqual([opened.base]);
    expect((await revision()).id).toBe(opened.base);
  });

  it("is stopped by a broken parameter or a key, and the draft stays", async () => {
    const { opened, save, preview, commit, drafts } = await startDraft();
    const broken = structuredClone(opened.template);
    broken.params[0].targets = [{ node: "99", input: "text" }];
    await save(broken);
    expect((await preview()).problems[0].message).toContain("Parameter prompt");
    expect((await refusal(commit())).code).toBe("invalid_template");

    await save(withValue(opened.template, 7, "filename_prefix", KEY));
    expect((await preview()).secrets).toMatchObject([{ node: "7" }]);
    expect((await refusal(commit())).code).toBe("secret_found");
    expect(await drafts.list.query({})).toHaveLength(1);
    expect((await commit({ allowSecrets: true })).unchanged).toBe(false);
  });

  it("keeps what a picture's own prompt has beyond its graph, wherever the edit does not reach", async () => {
    const server = await startTestServer();
    await server.push("drawn", swatch());
    const { template, catalog } = await server.api.drafts.open.query({ id: "drawn" });
    const prompt = swatch({ added_by_a_pack: "kept" });
    await server.push("picture", { workflow: exportWorkflow(template.graph, catalog), prompt }, { suggest: false });
    const { opened, save, preview, commit, revision } = await startDraft({ server, id: "picture" });

    const moved = structuredClone(opened.template);
    moved.graph.layout.nodes[1].x += 40;
    await save(moved);
    expect((await preview()).diff).toMatchObject({ changes: [], impact: "cosmetic" });
    await save(withValue(moved, 1, "width", 48));
    await commit();
    expect((await revision()).prompt[1].inputs).toEqual({ ...prompt[1].inputs, width: 48 });
  });

  it("of a new template does not replace one that has taken its id meanwhile", async () => {
    const server = await startTestServer();
    const { template } = await server.api.drafts.open.query({ id: "text-to-image" });
    const { save, preview, commit, revision } = await startDraft({ server, id: "fresh" });
    await save(template);
    const { revision: theirs } = await server.push("fresh", swatch());
    expect((await preview()).isTaken).toBe(true);
    expect((await refusal(commit({ head: theirs }))).details[0].param).toBe("newId");
    expect((await commit({ newId: "fresher" })).merged.template.id).toBe("fresher");
    expect((await revision()).id).toBe(theirs);
  });
});
