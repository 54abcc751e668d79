import { describe, expect, it } from "vitest";
import { failure } from "../testing/histories.ts";
import { startTeam } from "../testing/teams.ts";
import { node, swatch } from "../testing/workflows.ts";

describe("a review", () => {
  it("tells its story, and waits in the inbox of whoever must act next", async () => {
    const { author, lead, second, first } = await startTeam();
    await author.branch("warm");
    await author.set("warm", { color: 9 }, { message: "Warm it up\n\nAt length" });
    const number = await author.open("warm", { reviewers: [lead.id] });
    const inboxes = async () => [await author.inbox(), await lead.inbox(), await second.inbox()];
    expect(await author.open("warm")).toBe(number);
    expect(await inboxes()).toEqual([[], [`${number} review`], []]);
    await lead.judge(number, "request-changes");
    expect(await inboxes()).toEqual([[`${number} changes`], [], []]);
    const fixed = await author.set("warm", { color: 10 }, { message: "Less" });
    expect(await inboxes()).toEqual([[], [`${number} review`], []]);
    await lead.judge(number);
    expect(await inboxes()).toEqual([[`${number} merge`], [], []]);
    await author.merge(number);
    expect(await inboxes()).toEqual([[], [], []]);

    const { timeline, ...review } = await second.reviews.get.query({ number });
    expect(timeline.map(({ type }) => type)).toEqual(["opened", "reviewers", "verdict", "pushed", "verdict", "merged"]);
    expect(timeline[3].commits).toMatchObject([{ revision: fixed, message: "Less" }]);
    expect(review).toMatchObject({
      title: "Warm it up",
      state: "merged",
      version: "v2",
      impact: "changes-results",
      seen: { before: first, after: fixed },
      beforeVersion: "v1",
      canRollBack: true,
      commits: [{ revision: fixed, versions: [{ approvedBy: "Lead" }] }, { author: "Author" }],
    });
  });

  it("is refused where there is nothing to review, or nobody fit to ask", async () => {
    const { author } = await startTeam();
    await author.branch("same");
    expect((await failure(author.open("same"))).message).toContain("has nothing that main lacks");
    expect((await failure(author.open("main"))).message).toContain("is the approved revision");
    await author.set("same", { color: 9 });
    expect((await failure(author.open("same", { reviewers: [author.id] }))).message).toContain(
      "reviewer or admin role",
    );
    expect((await author.reviews.list.query({ state: "open" })).items).toEqual([]);
  });

  it("shows the branch's own work while it conflicts, and can be merged once that is settled", async () => {
    const { id, author, lead, propose, first, approved } = await startTeam();
    const number = await propose("warm", { color: 9 });
    await lead.merge(await propose("cool", { color: 1 }), { approve: true });
    expect(await lead.reviews.get.query({ number })).toMatchObject({ seen: { before: first }, beforeVersion: null });
    expect((await failure(lead.merge(number, { approve: true }))).message).toContain("conflicts with main");
    await author.api.history.merge.mutate({ id, from: "main", into: "warm", prefer: "ours" });
    await lead.merge(number, { approve: true });
    expect((await approved()).prompt[1].inputs.color).toBe(9);
  });

  it("into a side branch only merges", async () => {
    const { id, author, approved, first } = await startTeam();
    for (const name of ["next", "warm"]) await author.branch(name);
    const revision = await author.set("warm", { color: 9 });
    expect(await author.merge(await author.open("warm", { target: "next" }))).toEqual({ revision, version: null });
    expect((await author.api.registry.get.query({ id, ref: "next" })).revision).toBe(revision);
    expect((await approved()).revision).toBe(first);
  });

  it("ends by itself when its revision is approved by other means, or its branch is deleted", async () => {
    const { id, author, lead, propose, rules } = await startTeam();
    await rules({ approvals: 0 });
    const [landed, lost] = [await propose("warm", { color: 9 }), await propose("wide", { width: 48 })];
    await lead.api.registry.approve.mutate({ id, ref: "warm" });
    await author.api.history.deleteBranch.mutate({ id, name: "wide", force: true });
    expect(await lead.reviews.get.query({ number: landed })).toMatchObject({ state: "merged", version: "v2" });
    expect(await lead.reviews.get.query({ number: lost })).toMatchObject({ state: "closed" });
    expect((await failure(author.reviews.reopen.mutate({ number: lost }))).message).toContain("wide was deleted");
  });

  it("tells open pages of a comment and of a commit", async () => {
    const { server, author, lead, propose, evidence } = await startTeam();
    const number = await propose("warm", { color: 9 });
    await evidence(number);
    const response = await fetch(`${server.url}/v1/reviews/events`, {
      headers: { authorization: `Bearer ${lead.token}` },
    });
    const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
    const nextChange = async () => {
      for (;;) if ((await reader.read()).value.includes("event: change")) return true;
    };
    await nextChange();
    await author.reviews.comment.mutate({
      number,
      seen: await author.seen(number),
      anchor: { type: "review" },
      body: "Hello",
    });
    expect(await nextChange()).toBe(true);
    await author.set("warm", { color: 10 });
    expect(await nextChange()).toBe(true);
    await reader.cancel();
  });
});

describe("a thread", () => {
  const onNode = (id, input) => ({ type: "node", side: "after", place: { subgraph: null, node: id }, input });

  async function startThreads() {
    const team = await startTeam();
    const number = await team.propose("warm", { color: 9 });
    const comment = async (anchor, by = team.lead) =>
      (await by.reviews.comment.mutate({ number, seen: await by.seen(number), anchor, body: "Why?" })).thread;
    return { ...team, number, comment, threads: () => team.lead.reviews.threads.query({ number }) };
  }

  it("stays on its node through renumbering, and is outdated when its input changes or its node goes", async () => {
    const { id, author, comment, threads } = await startThreads();
    for (const anchor of [onNode("1"), onNode("1", "color"), onNode("1", "width")]) await comment(anchor);
    const mappings = ["color=7.color", "height=7.height"];
    const push = (prompt) => author.push(id, prompt, { branch: "warm", force: true, mappings });
    const moved = {
      7: swatch({ color: 9, width: 40 })[1],
      2: node("SaveImage", { filename_prefix: "swatch", images: ["7", 0] }),
    };
    await push({ ...moved, 8: node("ImageInvert", { image: ["7", 0] }) });
    await comment(onNode("8"));
    await push(moved);
    expect(await threads()).toMatchObject([
      { label: "EmptyImage (#1)", anchor: { place: { node: "7" } }, outdated: false },
      { label: "EmptyImage (#1) · color", anchor: { place: { node: "7" }, input: "color" }, outdated: false },
      { anchor: { place: { node: "7" }, input: "width" }, outdated: true },
      { label: "ImageInvert (#8)", anchor: null, outdated: true },
    ]);
  });

  it("stays on its picture until the pixels change, and then keeps the old one", async () => {
    const { author, lead, number, comment, threads, evidence } = await startThreads();
    const [
      {
        name: sample,
        outputs: [pair],
      },
    ] = (await evidence(number)).samples;
    await comment({ type: "spot", side: "after", sample, output: pair.name, index: 0, x: 0.25, y: 0.5 });
    await author.edit("warm", (template) => Object.assign(template, { description: "Warmer" }));
    await evidence(number);
    expect(await threads()).toMatchObject([{ outdated: false, anchor: { x: 0.25 } }]);
    await author.set("warm", { width: 64 });
    await evidence(number);
    expect(await threads()).toMatchObject([{ outdated: true, picture: { url: pair.after.url, x: 0.25, y: 0.5 } }]);
    expect((await lead.request(pair.after.url)).status).toBe(200);
  });

  it("is answered, edited by its writer alone, and resolved", async () => {
    const { author, join, number, comment, threads } = await startThreads();
    const viewer = join("viewer", "Viewer");
    const thread = await comment({ type: "review" }, viewer);
    expect(await author.inbox()).toEqual([`${number} reply`]);
    await author.reviews.reply.mutate({ thread, body: "Because" });
    expect([await author.inbox(), await viewer.inbox()]).toEqual([[], [`${number} reply`]]);
    const edit = { comment: (await threads())[0].comments[1].id, body: "<b>Because</b>" };
    expect((await failure(viewer.reviews.editComment.mutate(edit))).code).toBe("forbidden");
    await author.reviews.editComment.mutate(edit);
    await viewer.reviews.resolve.mutate({ thread, resolved: true });
    expect(await threads()).toMatchObject([
      { resolvedBy: "Viewer", comments: [{ edited: false }, { body: edit.body, edited: true }] },
    ]);
    expect(await viewer.inbox()).toEqual([]);
  });

  it("cannot be put where there is nothing", async () => {
    const { comment, threads } = await startThreads();
    const spot = { type: "spot", side: "after", sample: "None", output: "image", index: 0, x: 0, y: 0 };
    for (const anchor of [onNode("__proto__"), onNode("1", "constructor"), spot])
      expect((await failure(comment(anchor))).code).toBe("not_found");
    expect(await threads()).toEqual([]);
  });
});
