import { describe, expect, it } from "vitest";
import { failure } from "../../testing/histories.ts";
import { addPerson } from "../../testing/people.ts";
import { startTestServer } from "../../testing/start-test-server.ts";
import { startTeam } from "../../testing/teams.ts";
import { swatch } from "../../testing/workflows.ts";

const codeOf = async (call) => (await failure(call)).code;

describe("rules", () => {
  it("let a lone owner approve directly, and ask new templates for someone else once someone else can review", async () => {
    const server = await startTestServer();
    const approveNew = async (id) => {
      await server.push(id, swatch());
      return server.api.registry.approve.mutate({ id });
    };
    expect(await approveNew("alone")).toMatchObject({ version: "v1" });
    const author = addPerson(server, "author");
    expect(await approveNew("with-author")).toMatchObject({ version: "v1" });
    await author.push("alone", swatch({ color: 1 }), { force: true });
    expect(await codeOf(author.api.registry.approve.mutate({ id: "alone" }))).toBe("forbidden");
    const { number } = await author.api.reviews.open.mutate({ id: "alone", source: "main" });
    const { seen } = await author.api.reviews.get.query({ number });
    expect((await failure(author.api.reviews.merge.mutate({ number, seen }))).message).toContain("needs a reviewer");

    const reviewer = addPerson(server, "reviewer");
    expect(await failure(approveNew("in-team"))).toMatchObject({
      code: "review_required",
      message: expect.stringMatching(/someone else/),
    });
    expect(await reviewer.api.registry.approve.mutate({ id: "in-team" })).toMatchObject({ version: "v1" });
    expect((await server.api.reviews.list.query({ template: "in-team" })).items).toMatchObject([{ state: "merged" }]);
  });

  it("refuse the approval of one's own change, by any way in", async () => {
    const { id, lead, second, propose, approved, first, rules } = await startTeam();
    const number = await propose("warm", { color: 9 }, lead);
    expect(await codeOf(lead.judge(number))).toBe("forbidden");
    expect(await codeOf(lead.merge(number, { approve: true }))).toBe("forbidden");
    expect(await codeOf(lead.merge(number))).toBe("review_required");
    expect(await codeOf(lead.api.registry.approve.mutate({ id, ref: "warm" }))).toBe("review_required");
    expect(await codeOf(lead.api.registry.rollBack.mutate({ id, to: "warm" }))).toBe("conflict");
    expect(await codeOf(lead.api.registry.label.mutate({ id, ref: "warm", label: "approved" }))).toBe(
      "invalid_request",
    );
    expect(await codeOf(lead.judge(await second.open("warm", { target: null })))).toBe("forbidden");
    expect((await approved()).revision).toBe(first);

    await rules({ authorsCount: true });
    expect(await lead.merge(number, { approve: true })).toMatchObject({ version: "v2" });
  });

  it("count an author for a commit that was passed over on the way to an approved one", async () => {
    const { id, lead, second } = await startTeam();
    const flawed = await lead.set("main", { color: 1 });
    await lead.set("main", { color: 2 });
    await second.api.registry.approve.mutate({ id });
    expect(await codeOf(lead.api.registry.approve.mutate({ id, ref: flawed }))).toBe("review_required");
  });

  it("count the author of work that was approved and rolled back, when a merge brings it again", async () => {
    const { id, lead, second } = await startTeam();
    await lead.branch("bad");
    await lead.set("bad", { color: 9 });
    await second.merge(await lead.open("bad", { target: null }), { approve: true });
    await second.api.registry.rollBack.mutate({ id });
    await lead.set("main", { width: 48 });
    await second.api.registry.approve.mutate({ id });
    expect(await codeOf(lead.judge(await lead.open("bad")))).toBe("forbidden");
  });

  it("let two authors vouch for each other's commits, and neither for their own", async () => {
    const { lead, second, propose } = await startTeam();
    const number = await propose("warm", { color: 9 }, lead);
    await second.set("warm", { width: 48 });
    await second.judge(number);
    expect((await failure(second.merge(number))).message).toContain("does not cover their own commits");
    expect(await lead.merge(number, { approve: true })).toMatchObject({ version: "v2" });
  });

  it("count each reviewer once, and only while they have the role", async () => {
    const { id, owner, author, lead, second, propose, rules } = await startTeam();
    await rules({ approvals: 2 });
    const number = await propose("warm", { color: 9 });
    await lead.judge(number);
    const again = await failure(lead.api.registry.approve.mutate({ id, ref: "warm" }));
    expect(again.message).toMatch(/recorded in review #2.*\nIt needs 1 more approval/);
    await second.judge(number);
    expect(await author.blockers(number)).toEqual([]);
    await owner.api.people.setRole.mutate({ id: second.id, role: "author" });
    expect(await codeOf(author.merge(number))).toBe("review_required");
  });

  it("can be changed by an admin alone, which the audit log and open reviews tell", async () => {
    const { id, owner, author, lead, propose, rules } = await startTeam();
    const number = await propose("warm", { color: 9 });
    for (const person of [author, lead])
      expect(await codeOf(person.reviews.setRules.mutate({ id, rules: { approvals: 0 } }))).toBe("forbidden");
    const smuggled = author.edit("warm", (template) => Object.assign(template, { rules: { approvals: 0 } }));
    expect(await codeOf(smuggled)).toMatch(/^invalid_/);
    expect((await author.reviews.rules.query({ id })).rules.approvals).toBe(1);

    await rules({ approvals: 2, checks: ["samples"] });
    const summary = "approvals 1 → 2; required checks none → samples";
    expect((await author.reviews.get.query({ number })).timeline.at(-1)).toMatchObject({ type: "rules", summary });
    expect((await owner.api.audit.list.query({})).items[0]).toMatchObject({
      action: "rules.change",
      summary: expect.stringContaining(summary),
    });
  });

  it("keep a protected label for reviewers and approved revisions", async () => {
    const { id, author, lead, rules } = await startTeam();
    await rules({ protectedLabels: ["production"] });
    await author.set("main", { color: 9 });
    const label = (by, ref, name = "production") => by.api.registry.label.mutate({ id, ref, label: name });
    expect(await codeOf(author.branch("production"))).toBe("forbidden");
    expect(await codeOf(author.push(id, swatch({ color: 3 }), { branch: "production", force: true }))).toBe(
      "forbidden",
    );
    expect(await codeOf(label(author, "v1"))).toBe("forbidden");
    expect(await codeOf(label(lead, "main"))).toBe("review_required");
    expect(await label(lead, "v1")).toMatchObject({ label: "production" });
    await label(author, "main", "staging");
    await label(author, "v1", "live");
    await lead.api.registry.withdraw.mutate({ id, ref: "v1", reason: "Off brand" });
    for (const name of ["staging", "live", "main", "v3"])
      expect(await codeOf(rules({ protectedLabels: [name] }))).toBe("invalid_request");
  });
});

describe("a verdict", () => {
  it("goes stale with a new commit, and cannot be given to one that was not seen", async () => {
    const { author, lead, propose, approved, first } = await startTeam();
    const number = await propose("warm", { color: 9 });
    const seen = await lead.seen(number);
    await lead.judge(number);
    await author.set("warm", { color: 10 });
    expect(await codeOf(author.reviews.merge.mutate({ number, seen }))).toBe("review_changed");
    expect((await failure(author.merge(number))).message).toContain("changed since it was approved");
    expect(await codeOf(lead.reviews.judge.mutate({ number, seen, verdict: "approve" }))).toBe("review_changed");
    expect((await lead.reviews.get.query({ number })).stances).toMatchObject([{ name: "Lead", discounted: "stale" }]);
    expect((await approved()).revision).toBe(first);
  });

  it("does not cover a merge with newer work, which is then shown and lands exactly as shown", async () => {
    const { id, author, lead, propose, approved } = await startTeam();
    const number = await propose("warm", { color: 9 });
    await lead.judge(number);
    const direct = await author.set("main", { width: 48 });
    expect(await codeOf(author.merge(number))).toBe("review_required");
    expect((await failure(lead.api.registry.approve.mutate({ id, ref: "warm" }))).message).toContain(
      "newer work on main",
    );

    const { seen, ridingAlong, commits } = await lead.reviews.get.query({ number });
    expect([ridingAlong, commits.length]).toEqual([[direct], 3]);
    await lead.judge(number);
    expect(await author.merge(number, { deleteBranch: true })).toEqual({ revision: seen.after, version: "v2" });
    expect(await approved()).toMatchObject({
      revision: seen.after,
      prompt: { 1: { inputs: { color: 9, width: 48 } } },
    });
    expect((await author.api.history.branches.query({ id })).branches).toMatchObject([
      { name: "main", revision: seen.after },
    ]);
  });

  it("goes stale when another revision is approved, which merging would undo unseen", async () => {
    const { author, lead, propose } = await startTeam();
    await author.branch("cool");
    const number = await author.open(await author.set("cool", { width: 8 }));
    await lead.judge(number);
    await lead.merge(await propose("warm", { color: 9 }), { approve: true });
    expect(await author.blockers(number)).toEqual(["approvals"]);
  });

  it("that requests changes holds until the branch changes, in this review or another", async () => {
    const { author, lead, second, propose } = await startTeam();
    const first = await propose("warm", { color: 9 });
    await lead.judge(first, "request-changes");
    await author.reviews.close.mutate({ number: first });
    await author.set("main", { width: 48 });
    const number = await author.open("warm");
    await second.judge(number);
    expect(await author.blockers(number)).toEqual(["changes_requested"]);
    await author.set("warm", { color: 10 });
    await second.judge(number);
    expect(await author.blockers(number)).toEqual([]);
  });

  it("that requests changes holds for the merge that it saw, until that reviewer approves", async () => {
    const { author, lead, second, propose } = await startTeam();
    const first = await propose("warm", { color: 9 });
    await author.set("main", { width: 48 });
    await lead.judge(first, "request-changes");
    const byHash = await author.open((await author.seen(first)).after, { target: "main" });
    for (const number of [first, byHash]) await second.judge(number);
    expect(await author.blockers(byHash)).toEqual(["changes_requested"]);

    await author.branch("aside");
    await lead.judge(await author.open("warm", { target: "aside" }));
    expect(await author.blockers(first)).toEqual(["changes_requested"]);
    await lead.judge(first);
    expect([await author.blockers(first), await author.blockers(byHash)]).toEqual([[], []]);
  });

  it("that approves counts in no other review: not from a side branch, a closed review or before a rollback", async () => {
    const { id, author, lead, second, propose } = await startTeam();
    const closed = await propose("warm", { color: 9 });
    await lead.judge(closed);
    await lead.reviews.close.mutate({ number: closed });
    await author.branch("aside");
    await lead.merge(await author.open("warm", { target: "aside" }), { approve: true });
    const number = await author.open("warm");
    expect(await author.blockers(number)).toEqual(["approvals"]);

    await lead.merge(number, { approve: true });
    await second.api.registry.rollBack.mutate({ id });
    expect(await codeOf(author.merge(await author.open("main")))).toBe("review_required");
  });

  it("on a template's first review is for all of it, with what was pushed straight to main", async () => {
    const { author, lead } = await startTeam();
    const id = "fresh";
    await author.push(id, swatch(), { message: "Straight to main" });
    await author.push(id, swatch({ color: 9 }), { branch: "warm", force: true, message: "Warmer" });
    const { number } = await author.reviews.open.mutate({ id, source: "warm" });
    const { seen, impact, commits, ridingAlong } = await lead.reviews.get.query({ number });
    expect([seen.before, impact, ridingAlong.length]).toEqual([null, null, 1]);
    expect(commits.map(({ message }) => message).sort()).toEqual(["Straight to main", "Warmer"]);
  });
});

describe("what apps get", () => {
  it.each([
    ["preset", (template) => template.presets.push({ name: "tall", values: { height: 64 } })],
    ["policy", (template) => Object.assign(template, { policy: { maxLength: 10 } })],
    [
      "mapping",
      ({ params }) =>
        Object.assign(
          params.find(({ name }) => name === "height"),
          { targets: [{ node: "1", input: "width" }] },
        ),
    ],
  ])("is not changed by a %s that was not reviewed", async (_part, change) => {
    const { id, server, author, lead, propose, approved } = await startTeam();
    const file = async () => (await server.request(`/v1/templates/${id}/file`)).bytes.toString();
    const before = [await approved(), await file()];
    const number = await propose("warm", { color: 9 });
    await lead.judge(number);
    await lead.edit("main", change);
    expect(await codeOf(lead.api.registry.approve.mutate({ id }))).toBe("review_required");
    expect(await codeOf(author.merge(number))).toBe("review_required");
    expect([await approved(), await file()]).toEqual(before);
  });

  it("is one of two merges that race, and the other must be seen again", async () => {
    const { id, author, lead, propose, approved } = await startTeam();
    const numbers = [await propose("warm", { color: 9 }), await propose("wide", { width: 48 })];
    for (const number of numbers) await lead.judge(number);
    const requests = await Promise.all(numbers.map(async (number) => ({ number, seen: await lead.seen(number) })));
    const results = await Promise.allSettled(
      [...requests, ...requests].map((request) => author.reviews.merge.mutate(request)),
    );
    const won = results.flatMap((result, at) => (result.status === "fulfilled" ? requests[at % 2] : []));
    expect(won).toHaveLength(1);
    expect(await approved()).toMatchObject({ version: "v2", revision: won[0].seen.after });
    expect((await author.api.registry.get.query({ id, ref: "main" })).revision).toBe(won[0].seen.after);
    expect(await author.blockers(numbers.find((number) => number !== won[0].number))).toEqual(["approvals"]);
  });

  it("goes back a version with each rollback, past one that was withdrawn", async () => {
    const { id, author, lead, propose, approved, first } = await startTeam();
    const revisions = [first];
    for (const color of [1, 2, 3])
      revisions.push((await lead.merge(await propose(`c${color}`, { color }), { approve: true })).revision);
    const rollBack = (by, more = {}) => by.api.registry.rollBack.mutate({ id, ...more });
    expect(await codeOf(rollBack(author))).toBe("forbidden");
    expect(await codeOf(rollBack(lead, { from: first }))).toBe("branch_moved");
    expect(await rollBack(lead)).toMatchObject({ version: "v5", revision: revisions[2] });
    await lead.api.registry.withdraw.mutate({ id, ref: "v2", reason: "Wrong logo" });
    expect(await failure(rollBack(lead, { to: "v2" }))).toMatchObject({
      code: "withdrawn",
      message: expect.stringMatching(/Wrong logo/),
    });
    await rollBack(lead);
    expect(await approved()).toMatchObject({ version: "v6", revision: first });
    expect((await failure(rollBack(lead))).message).toContain("no earlier version");
  });
});

describe("a review warns", () => {
  const cautions = async (by, number) => (await by.reviews.get.query({ number })).cautions.map(({ title }) => title);

  it("that it would undo an approved branch that was never merged, until that is merged in", async () => {
    const { id, author, lead, propose } = await startTeam();
    await author.branch("wide");
    await author.set("wide", { width: 48 });
    await lead.api.registry.approve.mutate({ id, ref: "wide" });
    const number = await propose("warm", { color: 9 });
    expect(await cautions(lead, number)).toEqual(["It does not build on v2"]);
    await author.api.history.merge.mutate({ id, from: "v2", into: "warm" });
    expect(await cautions(lead, number)).toEqual([]);
  });

  it("that it brings back withdrawn work, which cannot be approved again itself", async () => {
    const { id, lead, propose } = await startTeam();
    await lead.merge(await propose("wide", { width: 48 }), { approve: true });
    await lead.api.registry.withdraw.mutate({ id, ref: "v2", reason: "Licence ended" });
    expect(await codeOf(lead.api.registry.approve.mutate({ id }))).toBe("withdrawn");
    expect(await codeOf(lead.api.registry.rollBack.mutate({ id, to: "v2" }))).toBe("withdrawn");
    await lead.api.registry.rollBack.mutate({ id });
    expect(await cautions(lead, await propose("warm", { color: 9 }))).toEqual([
      "It builds on v2, which was withdrawn",
      "It includes 1 commit from main",
    ]);
  });
});

describe("a breaking change", () => {
  const dropHeight = (template) =>
    Object.assign(template, { params: template.params.filter(({ name }) => name !== "height") });

  it("names the apps that used what it breaks, and waits for an acknowledgement of those revisions", async () => {
    const { id, author, lead, app } = await startTeam();
    const [game, site, engine] = [await app("game"), await app("site"), await app("engine"), await app("idle")];
    for (const height of [8, 24]) await game.run(id, { inputs: { height } });
    await site.run(id, { inputs: { color: 4 } });
    await engine.request(`/v1/templates/${id}`);
    await author.edit("main", dropHeight);
    const number = await author.open("main");
    await lead.judge(number);
    const tokens = async () => (await lead.reviews.standing.query({ number })).breakage.tokens;
    await expect.poll(tokens).toMatchObject([
      { name: "game", uses: ["height"], runs: 2 },
      { name: "engine", uses: [] },
    ]);
    expect(await author.blockers(number)).toEqual(["breaking"]);

    await lead.reviews.acknowledge.mutate({ number, seen: await lead.seen(number) });
    expect(await author.blockers(number)).toEqual([]);
    await author.set("main", { color: 9 });
    expect(await codeOf(lead.merge(number, { approve: true }))).toBe("review_required");
    expect(await lead.merge(number, { acknowledge: true })).toMatchObject({ version: "v2" });
    expect((await lead.reviews.standing.query({ number })).breakage).toMatchObject({ acknowledgedBy: "Lead" });
  });

  it("holds up a direct approval too, once an app would notice", async () => {
    const { id, lead, app, rules } = await startTeam();
    await rules({ approvals: 0 });
    await (await app("game")).run(id, { inputs: { height: 8 } });
    await lead.edit("main", dropHeight);
    expect((await failure(lead.api.registry.approve.mutate({ id }))).message).toContain('"game" ran it with height');
    expect(await lead.api.registry.approve.mutate({ id, acknowledge: true })).toMatchObject({ version: "v2" });
  });
});
