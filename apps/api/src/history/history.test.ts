import { describe, expect, it } from "vitest";
import { failure, startHistory } from "../testing/histories.ts";
import { node, swatch } from "../testing/workflows.ts";

const id = "swatch";
const KEY = `sk-proj-${"a1B2c3D4e5F6g7H8".repeat(3)}`;

describe("branches", () => {
  it("start anywhere, count their distance, and are deleted only on purpose", async () => {
    const { root, set, branch, history, server, values } = await startHistory();
    await set("main", { color: 1 });
    await branch("idea", root.slice(0, 7));
    await set("idea", { width: 64 });
    const tip = await set("idea", { width: 96 });
    expect((await history.branches.query({ id })).branches).toMatchObject([
      { name: "main", ahead: 0, behind: 0 },
      { name: "idea", ahead: 2, behind: 1, base: root },
    ]);
    const remove = (name, more = {}) => history.deleteBranch.mutate({ id, name, ...more });
    const refused = [
      branch("idea"),
      branch("v2"),
      remove("main"),
      remove("idea"),
      remove("idea", { force: true, head: root }),
    ];
    expect((await Promise.all(refused.map(failure))).map(({ code }) => code)).toEqual([
      "conflict",
      "invalid_request",
      "conflict",
      "conflict",
      "branch_moved",
    ]);
    await remove("idea", { force: true });
    expect((await server.api.registry.moves.query({ id })).items[0]).toMatchObject({
      ref: "idea",
      from: tip,
      to: null,
    });
    expect((await values(tip)).width).toBe(96);
  });
});

describe("a merge", () => {
  it("fast-forwards, or has two parents, and the log pages through both sides", async () => {
    const { root, set, branch, merge, log, values, push, server } = await startHistory();
    await Promise.all([branch("a"), branch("b")]);
    const a = (await push(swatch({ color: 1 }), { branch: "a", title: "Renamed" })).revision;
    const b = await set("b", { width: 64 });
    expect(await merge("a")).toMatchObject({ status: "fast-forward", revision: a });
    expect((await server.api.registry.list.query({ search: "renamed" })).items).toHaveLength(1);
    const { revision } = await merge(b);
    expect((await merge("b")).status).toBe("up-to-date");
    expect(await values()).toMatchObject({ color: 1, width: 64 });
    const pages = [await log({ limit: 2 }), await log({ cursor: b })];
    expect(pages.flat().map((entry) => entry.revision)).toEqual([revision, b, a, root]);
    expect(pages[0][0]).toMatchObject({ parents: [a, b], message: "Merge b into main" });
  });

  it("with a conflict or a stale head writes nothing, and of two at once neither is lost", async () => {
    const { root, set, branch, merge, log, values, history } = await startHistory();
    await Promise.all([branch("a"), branch("b")]);
    await set("a", { color: 1 });
    await set("b", { height: 64 });
    const head = await set("main", { color: 2 });
    const before = await log({ all: true });
    const { code, details } = await failure(merge("a"));
    expect([code, details]).toMatchObject(["merge_conflict", [{ node: "1", input: "color" }]]);
    expect((await failure(merge("b", "main", { head: root }))).code).toBe("branch_moved");
    expect(await history.previewMerge.query({ id, from: "a", into: "main" })).toMatchObject({
      status: "conflicts",
      head,
      diff: null,
    });
    expect(await log({ all: true })).toEqual(before);

    const choices = { [details[0].id]: { value: 3 } };
    const merges = [() => merge("a", "main", { head, choices }), () => merge("b", "main", { head })];
    const results = await Promise.allSettled(merges.map((run) => run()));
    expect(results.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
    await merge("a", "main", { choices });
    await merge("b");
    expect(await values()).toMatchObject({ color: 3, height: 64 });
  });

  it("after crossed merges starts from both bases", async () => {
    const { set, branch, merge, values, history } = await startHistory();
    await branch("other");
    const [ours, theirs] = [await set("main", { color: 1 }), await set("other", { width: 64 })];
    await merge(theirs);
    await merge(ours, "other");
    // From either base alone, one of these two would look like no change at all.
    await set("main", { width: 32 });
    await set("other", { color: 255 });
    expect((await history.mergeBase.query({ id, before: "main", after: "other" })).bases).toEqual([theirs, ours]);
    await merge("other");
    expect(await values()).toMatchObject({ color: 255, width: 32 });
  });

  it.each([
    ["ours", {}, [1, 2]],
    ["theirs", {}, [2, 1]],
    ["ours", { color: 255 }, [255, 2]],
  ])("asks again where crossed merges each took %s, and then %o", async (prefer, then, colors) => {
    const { set, branch, merge, values } = await startHistory();
    await branch("other");
    const [ours, theirs] = [await set("main", { color: 1 }), await set("other", { color: 2 })];
    await merge(theirs, "main", { prefer });
    await merge(ours, "other", { prefer });
    await set("main", then);
    await branch("copy");
    const { details } = await failure(merge("other"));
    expect(details).toMatchObject([{ input: "color", ours: { value: colors[0] }, theirs: { value: colors[1] } }]);
    await merge("other", "main", { prefer: "ours" });
    await merge("other", "copy", { choices: { [details[0].id]: "theirs" } });
    expect([(await values()).color, (await values("copy")).color]).toEqual(colors);
  });

  it("screens what it adds for keys, and passes what was allowed before", async () => {
    const { set, branch, merge, push, prompt } = await startHistory();
    await branch("keyed");
    await set("main", { color: 1 });
    const keyed = { ...swatch(), 2: node("SaveImage", { filename_prefix: KEY, images: ["1", 0] }) };
    await push(keyed, { branch: "keyed", secrets: "allow" });
    expect((await failure(merge("keyed", "main", { message: `Use ${KEY}x` }))).code).toBe("secret_found");
    await merge("keyed");
    expect((await prompt())[2].inputs.filename_prefix).toBe(KEY);
  });
});

it("a revert undoes one revision or merge and keeps the rest, and a restore brings all back", async () => {
  const { root, set, branch, merge, values, history, prompt, log } = await startHistory();
  const revert = (revision, more = {}) => history.revert.mutate({ id, branch: "main", revision, ...more });
  await branch("idea");
  const colored = await set("main", { color: 1 });
  const wide = await set("idea", { width: 64 });
  expect((await failure(revert(wide))).message).toContain("not in the history of main");
  const merged = (await merge("idea")).revision;
  await set("main", { height: 48 });
  await revert(merged);
  expect(await values()).toMatchObject({ color: 1, width: 32, height: 48 });
  expect((await revert(merged)).status).toBe("up-to-date");
  await set("main", { color: 2 });
  expect((await failure(revert(colored))).code).toBe("merge_conflict");
  await revert(colored, { prefer: "theirs" });
  expect((await values()).color).toBe(255);
  expect((await failure(revert(root))).message).toContain("first revision");

  const [{ revision: head }] = await log();
  const restore = () => history.restore.mutate({ id, branch: "main", revision: wide });
  await restore();
  expect([await prompt(), (await log())[0].parents]).toEqual([await prompt(wide), [head]]);
  expect((await restore()).unchanged).toBe(true);
});

it("blame follows values through merges, renumbering and an unresolved revision", async () => {
  const { root, set, branch, merge, push, history, file } = await startHistory({ mappings: ["tint=1.color"] });
  await branch("idea");
  const wide = await set("idea", { width: 64 }, "Wider, for banners");
  const colored = await set("main", { color: 1 });
  await merge("idea");
  const draft = await file("ui");
  await push({ ...draft, nodes: [...draft.nodes, { id: 9, type: "NoSuchNode", widgets_values: [1] }] });
  const { revision: last } = await push(
    {
      7: node("EmptyImage", { width: 64, height: 16, batch_size: 1, color: 1 }),
      8: node("SaveImage", { filename_prefix: "banner", images: ["7", 0] }),
    },
    { mappings: ["tint=7.color"], outputs: ["image=8"] },
  );
  const { lines, revisions } = await history.blame.query({ id });
  const found = Object.fromEntries(lines.map((line) => [`${line.owner}.${line.field}`, line]));
  expect(found).toMatchObject({
    "7.width": { revision: wide, value: 64, was: 32, ownerThen: "1" },
    "7.color": { revision: colored },
    "7.height": { revision: root },
    "8.images": { revision: root, wiredTo: "EmptyImage (#7)" },
    "8.filename_prefix": { revision: last, was: "swatch" },
    "tint.default": { revision: colored, was: 255 },
    "tint.targets": { revision: root },
  });
  expect(revisions[wide].message).toBe("Wider, for banners");
});
