import { stringifyJson } from "@gesso/graph-core";
import { encodeRevision } from "@gesso/templates";
import { describe, expect, it } from "vitest";
import { failure } from "../../testing/histories.ts";
import { startBackend } from "../../testing/start-backend.ts";
import { startTeam } from "../../testing/teams.ts";

describe("an imported history", () => {
  /** Imports one revision on its own branch, whose author and frozen prompt are whatever the importer says. */
  async function importAs({ id, server }, importer, { width = 512, variables = [], ...refs } = {}) {
    const { template, prompt } = await server.api.history.revision.query({ id, ref: "main" });
    prompt[1].inputs.width = width;
    const signed = { author: "Author", time: "2020-01-01T00:00:00.000Z", message: "Old" };
    const revision = encodeRevision({ parents: [], template, prompt, variables, ...signed }).id;
    const send = async (json) => (await importer.upload(stringifyJson(json))).id;
    const commit = "a".repeat(40);
    const exported = { ...signed, revision, prompt: await send(prompt), variables: await send(variables) };
    const commits = [{ commit, parents: [], ...signed, template: await send(template), exported }];
    const labels = [
      { name: "production", commit },
      { name: "approved", commit },
    ];
    const versions = [{ number: 2, commit, by: "Second", time: signed.time }];
    return importer.api.history.import.mutate({
      id,
      commits,
      branches: [{ name: "git", commit }],
      labels,
      versions,
      ...refs,
    });
  }

  it("brings no approval and moves no protected label where the rules ask for a review", async () => {
    const team = await startTeam();
    await team.rules({ protectedLabels: ["production"] });
    expect((await failure(importAs(team, team.lead, { approvals: true }))).code).toBe("forbidden");
    expect((await failure(importAs(team, team.owner, { approvals: true }))).code).toBe("review_required");
    const { refs } = await importAs(team, team.owner);
    expect(refs.map(({ name, status }) => `${name} ${status}`)).toEqual([
      "git created",
      "production skipped",
      "approved skipped",
      "v2 skipped",
    ]);
    expect((await team.approved()).revision).toBe(team.first);
  });

  it("is its importer's work, whatever name it bears, and is reviewed by the prompt that would run", async () => {
    const team = await startTeam({ comfy: [(await startBackend()).url] });
    const { id, lead } = team;
    await importAs(team, lead);
    expect((await failure(lead.api.registry.approve.mutate({ id, ref: "git" }))).message).toContain("You wrote this");
    const number = await lead.open("git", { target: null });
    const { diff } = await lead.api.history.compare.query({ id, ...(await lead.seen(number)) });
    expect(diff.changes).toMatchObject([{ node: "1", input: "width", to: 512 }]);
    const [{ status, summary }] = (await lead.reviews.standing.query({ number })).checks;
    expect([status, summary]).toEqual(["unknown", expect.stringContaining("not quite what its graph shows")]);
  });

  it.each([
    ["prompt", { width: 512 }],
    ["wildcard", { width: 32, variables: [{ kind: "wildcard", node: "2", input: "filename_prefix", text: "{a|b}" }] }],
  ])("is not valid while it keeps a %s that its graph lacks, whatever is committed on top", async (_, frozen) => {
    const team = await startTeam({ comfy: [(await startBackend()).url] });
    const { author } = team;
    await team.rules({ checks: ["valid"] });
    await importAs(team, author, frozen);
    const number = await author.open("git", { target: null });
    expect(await author.blockers(number)).toContain("check");
    await author.edit("git", () => {}, { description: "A typo less" });
    expect(await author.blockers(number)).toContain("check");
    await author.set("git", { color: 9 });
    expect(await author.blockers(number)).toEqual(["approvals"]);
  });
});
