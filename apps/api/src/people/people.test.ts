import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { addPerson } from "../testing/people.ts";
import { connectAs, startTestServer } from "../testing/start-test-server.ts";
import { audited, expire, joinAs, newVisitor, outcome, PASSWORD, secretOf } from "../testing/visitors.ts";

const newcomer = (name) => ({ name, email: `${name.toLowerCase()}@example.test`, password: PASSWORD });
const accept = (server, invitation, person) =>
  outcome(newVisitor(server).api.access.join.mutate({ ...secretOf(invitation), ...person }));
const GONE = /^401 This invitation has been used/;

describe("an invitation", () => {
  it("admits one of those who race for it, in its own role, and leaves no secret on disk", async () => {
    const server = await startTestServer();
    const invitation = await server.api.people.invite.mutate({ role: "reviewer" });
    const racers = ["First", "Second", "Third"].map((name) => ({ ...newcomer(name), role: "admin" }));
    const results = await Promise.all(racers.map((person) => accept(server, invitation, person)));
    expect(results.sort()).toEqual([expect.stringMatching(GONE), expect.stringMatching(GONE), "ok"]);
    const { people, invitations } = await server.api.people.list.query();
    expect([people.map(({ role }) => role).sort(), invitations]).toEqual([["admin", "reviewer"], []]);
    expect(await audited(server, "person.join")).toEqual([expect.stringMatching(/joined as reviewer by Owner's/)]);

    const files = readdirSync(server.data).filter((name) => name.startsWith("gesso.db"));
    const stored = Buffer.concat(files.map((name) => readFileSync(join(server.data, name))));
    const holds = ["@example.test", PASSWORD, secretOf(invitation).secret].map((text) => stored.includes(text));
    expect(holds).toEqual([true, false, false]);
  });

  it("ends when it expires, is cancelled or replaced, or its admin steps down", async () => {
    const server = await startTestServer();
    const { people } = server.api;
    const expired = await people.invite.mutate({ role: "author" });
    expire(server, "Invitation");
    expect(await accept(server, expired, newcomer("Late"))).toMatch(GONE);

    const cancelled = await people.invite.mutate({ role: "author" });
    await people.cancelInvitation.mutate({ id: cancelled.id });
    const replaced = await people.invite.mutate({ role: "admin", email: "late@example.test" });
    const kept = await people.invite.mutate({ role: "viewer", email: "late@example.test" });
    const admin = addPerson(server, "admin");
    const orphaned = await admin.api.people.invite.mutate({ role: "admin" });
    await people.setRole.mutate({ id: admin.id, role: "author" });
    for (const invitation of [cancelled, replaced, orphaned])
      expect(await accept(server, invitation, newcomer("Late"))).toMatch(GONE);
    expect((await people.list.query()).invitations.map(({ id }) => id)).toEqual([kept.id]);
  });

  it("names what is wrong with a form, and stays good", async () => {
    const server = await startTestServer();
    const invitation = await server.api.people.invite.mutate({ role: "author", email: "Lead@Example.test" });
    for (const [change, refusal] of [
      [{ email: "other@example.test" }, /^403 This invitation is for lead@example.test/],
      [{ email: "lead" }, /^422 email: write an address/],
      [{ password: "short" }, /^422 password: use at least 10/],
      [{ name: "ｏwn\u200ber " }, /^409 The name .* is taken/],
      [{ name: "Gesso" }, /^409 The name .* is taken/],
      [{ name: "Lead\u001b[2J" }, /^422 name: leave out control/],
      [{ name: " \u200b" }, /^422 name: this cannot be empty/],
    ])
      expect(await accept(server, invitation, { ...newcomer("Lead"), ...change })).toMatch(refusal);
    expect(await accept(server, invitation, newcomer("Lead"))).toBe("ok");
    const again = server.api.people.invite.mutate({ role: "admin", email: "lead@example.test" });
    expect(await outcome(again)).toMatch(/^409 .*already has an account/);
  });
});

describe("an admin", () => {
  it("changes a role, which holds from the next request and is audited", async () => {
    const server = await startTestServer();
    const person = await joinAs(server, "viewer");
    const branch = () =>
      outcome(person.api.history.createBranch.mutate({ id: "game-asset", name: "side", from: "main" }));
    expect(await branch()).toMatch(/^403 That takes the author role/);
    await server.api.people.setRole.mutate({ id: person.id, role: "author" });
    expect(await branch()).toBe("ok");
    expect(await audited(server, "person.role")).toEqual(["Owner changed viewer's role from viewer to author"]);
  });

  it("always remains, even when two step down at once", async () => {
    const server = await startTestServer();
    const { id } = await server.api.access.me.query();
    const { people } = server.api;
    for (const call of [people.setRole.mutate({ id, role: "viewer" }), people.disable.mutate({ id })].map(outcome))
      expect(await call).toMatch(/^409 Owner is the only admin/);
    const admins = [{ ...server, id }, addPerson(server, "admin")];
    const steps = admins.map(({ api, id }) => outcome(api.people.setRole.mutate({ id, role: "viewer" })));
    expect((await Promise.all(steps)).sort()).toEqual([expect.stringMatching(/^409 .*only admin/), "ok"]);
  });

  it("disables someone, whose sessions, logins, links and streams end and never come back", async () => {
    const server = await startTestServer();
    const person = await joinAs(server, "author");
    const { id, account } = person;
    const { token } = await person.api.access.loginByPassword.mutate({ ...account, machine: "desk" });
    const terminal = connectAs(server, token);
    const link = secretOf(await server.api.people.makeResetLink.mutate({ id }));
    const stream = await person.visit("/v1/reviews/events");
    const alive = async () => [(await person.me())?.id, (await terminal.api.access.me.query())?.id];
    expect([stream.status, await alive()]).toEqual([200, [id, id]]);

    await server.api.people.disable.mutate({ id });
    expect(await alive()).toEqual([undefined, undefined]);
    expect(await stream.text()).toContain(": open");
    const signIn = () => outcome(newVisitor(server).api.access.signInByPassword.mutate(account));
    expect(await signIn()).toMatch(/^403 Your account has been disabled/);

    await server.api.people.enable.mutate({ id });
    expect(await alive()).toEqual([undefined, undefined]);
    expect(await outcome(person.api.access.readResetLink.mutate(link))).toMatch(/^401/);
    expect(await signIn()).toBe("ok");
  });

  it("makes a link that sets a password once, and signs out everywhere else", async () => {
    const server = await startTestServer();
    const person = await joinAs(server, "author");
    const makeLink = async () => secretOf(await server.api.people.makeResetLink.mutate({ id: person.id }));
    const [holder, fresh] = [newVisitor(server), { email: "other@example.test", password: "another long phrase" }];
    const reset = (link) => outcome(holder.api.access.resetPassword.mutate({ ...link, ...fresh }));
    const [replaced, link] = [await makeLink(), await makeLink()];
    expect(await outcome(holder.api.access.signIn.mutate(link))).toMatch(/^401/);
    expect([await reset(replaced), await reset(link), await reset(link)].map((end) => end.slice(0, 3))).toEqual([
      "401",
      "ok",
      "401",
    ]);
    expect([await person.me(), (await holder.api.people.account.query()).email]).toEqual([null, person.email]);
    expect(await outcome(person.api.access.signInByPassword.mutate(person.account))).toMatch(/^401/);

    const late = await makeLink();
    expire(server, "Credential");
    expect(await reset(late)).toMatch(/^401 This link is wrong, used or expired/);
  });
});

describe("one's own account", () => {
  it("takes the current password for a new email or password, which ends the other sessions", async () => {
    const server = await startTestServer();
    const [here, there] = [await joinAs(server, "author"), newVisitor(server)];
    await there.api.access.signInByPassword.mutate(here.account);
    const change = (input) => outcome(here.api.people.changeAccount.mutate(input));
    const fresh = { email: "new@example.test", password: "another long phrase" };
    expect(await change({ email: fresh.email })).toMatch(/^422 Give your current password/);
    expect(await change({ name: "Lead", ...fresh, current: "wrong" })).toMatch(/^422 That is not your current/);
    expect((await there.me()).name).toBe("author");

    expect(await change({ name: "Lead", ...fresh, current: PASSWORD })).toBe("ok");
    expect([(await here.me()).name, await there.me()]).toEqual(["Lead", null]);
    expect(await outcome(there.api.access.signInByPassword.mutate(fresh))).toBe("ok");
  });

  it("lists and ends its own sessions, and nobody else's", async () => {
    const server = await startTestServer();
    const [here, there] = [await joinAs(server, "author"), newVisitor(server, { "user-agent": "There" })];
    await there.api.access.signInByPassword.mutate(here.account);
    const [current, { id, label }] = (await here.api.people.account.query()).credentials;
    expect([current.isCurrent, label]).toEqual([true, "There"]);
    expect(await outcome(server.api.people.endCredential.mutate({ id }))).toMatch(/^404/);
    expect(await there.me()).not.toBeNull();
    await here.api.people.endCredential.mutate({ id });
    expect(await there.me()).toBeNull();
  });
});
