import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { connectAs, startTestServer, tempFolder } from "../testing/start-test-server.ts";
import { audited, expire, joinAs, newVisitor, outcome, PASSWORD, secretOf } from "../testing/visitors.ts";
import { networkOf } from "./sign-in-limit.ts";

const statusOf = async (call) => (await outcome(call)).slice(0, 3);

describe("a password", () => {
  it("signs in whatever the email's case, tells nothing of who has an account, and is audited", async () => {
    const server = await startTestServer();
    const { email } = await joinAs(server, "author");
    const visitor = newVisitor(server);
    const signIn = (email, password) => outcome(visitor.api.access.signInByPassword.mutate({ email, password }));
    const wrong = await signIn(email, "not the password");
    expect(wrong).toMatch(/^401 That email and password do not match/);
    expect([await signIn("nobody@example.test", PASSWORD), await visitor.me()]).toEqual([wrong, null]);
    expect(await signIn(" Author@Example.test", PASSWORD)).toBe("ok");
    expect(await audited(server, "session.sign-in")).toEqual([
      "author signed in on joining",
      "author signed in with a password",
    ]);
    expect(await audited(server, "session.sign-in-failed")).toEqual([
      "Someone failed to sign in as author",
      "Someone failed to sign in as an unknown account",
    ]);
  });

  it("may fail ten times for an account, however fast and by whichever door, and then waits", async () => {
    const server = await startTestServer();
    const [person, other] = [await joinAs(server, "author"), await joinAs(server, "viewer")];
    const visitor = newVisitor(server);
    const { signInByPassword, loginByPassword, resetPassword } = visitor.api.access;
    const guess = { email: person.email, password: "not the password", machine: "desk" };
    const guesses = Array.from({ length: 12 }, (_, at) =>
      statusOf((at % 2 ? signInByPassword : loginByPassword).mutate(guess)),
    );
    expect((await Promise.all(guesses)).sort()).toEqual([...Array(10).fill("401"), "429", "429"]);
    expect(await outcome(signInByPassword.mutate(person.account))).toBe(
      "429 Too many failed sign-ins. Try again in 15 minutes.",
    );
    expect(Number(visitor.last.headers.get("retry-after"))).toBeGreaterThan(800);
    expect([await statusOf(signInByPassword.mutate(other.account)), (await person.me()).id]).toEqual(["ok", person.id]);

    const link = secretOf(await server.api.people.makeResetLink.mutate({ id: person.id }));
    await resetPassword.mutate({ ...link, ...person.account });
    expect(await statusOf(signInByPassword.mutate(person.account))).toBe("ok");
  });

  it.each([
    ["not believed", {}, "429"],
    ["believed from a trusted proxy", { GESSO_TRUSTED_PROXIES: "127.0.0.1" }, "401"],
  ])("is limited for an address too, and X-Forwarded-For is %s", async (_, env, fromElsewhere) => {
    const server = await startTestServer({ env: { GESSO_MAX_ADDRESS_FAILURES: "2", ...env } });
    const from = (address) => newVisitor(server, { "x-forwarded-for": address }).api.access;
    const guess = (address, name) =>
      statusOf(from(address).signInByPassword.mutate({ email: `${name}@example.test`, password: "x" }));
    const statuses = [];
    for (const name of ["a", "b", "c"]) statuses.push(await guess("192.0.2.1", name));
    expect([...statuses, await guess("192.0.2.2", "d")]).toEqual(["401", "401", "429", fromElsewhere]);
    expect(await statusOf(from("192.0.2.1").signIn.mutate({ secret: server.token }))).toBe("ok");
  });

  it("counts a whole IPv6 subscriber as one address", () => {
    const networks = ["2001:db8::1", "2001:db8:0:0:ffff::2", "2001:db8:0:1::1", "::ffff:192.0.2.1"].map(networkOf);
    expect(networks).toEqual(["2001:db8:0:0", "2001:db8:0:0", "2001:db8:0:1", "192.0.2.1"]);
  });
});

describe("a session", () => {
  it("outlasts a restart, but not its expiry", async () => {
    let server = await startTestServer();
    const { cookies, id } = await joinAs(server, "author");
    const afterRestart = async () => {
      await server.close();
      server = await startTestServer({ data: server.data });
      const visitor = newVisitor(server);
      visitor.cookies.set("gesso_session", cookies.get("gesso_session"));
      return (await visitor.me())?.id;
    };
    expect(await afterRestart()).toBe(id);
    expire(server, "Session");
    expect(await afterRestart()).toBeUndefined();
  });

  it("has a Secure cookie behind TLS, and is opened, used and ended by no other site's page", async () => {
    const server = await startTestServer();
    const secret = { secret: server.token };
    const ours = newVisitor(server, { "x-forwarded-proto": "https" });
    await ours.api.access.signIn.mutate(secret);
    expect(ours.last.headers.get("set-cookie")).toMatch(/HttpOnly; SameSite=Lax; Secure$/);

    for (const headers of [{ origin: "https://other.test" }, { origin: "null" }, { "sec-fetch-site": "cross-site" }]) {
      const theirs = newVisitor(server, headers);
      theirs.cookies.set("gesso_session", ours.cookies.get("gesso_session"));
      const { access, people } = theirs.api;
      const calls = [access.signIn.mutate(secret), access.signOut.mutate(), people.invite.mutate({ role: "admin" })];
      expect(await Promise.all(calls.map(statusOf))).toEqual(["403", "403", "401"]);
      expect((await theirs.visit("/v1/files", { method: "POST", body: "text" })).status).toBe(401);
    }
    const input = encodeURIComponent(JSON.stringify('{"role":"admin"}'));
    expect((await ours.visit(`/trpc/people.invite?input=${input}`)).ok).toBe(false);
    expect((await ours.api.people.list.query()).invitations).toEqual([]);
  });
});

describe("a login by code", () => {
  async function begin(server) {
    const { access } = newVisitor(server).api;
    const { code, secret } = await access.startLogin.mutate({ machine: "desk" });
    return { code, finish: (change = {}) => access.finishLogin.mutate({ code, secret, ...change }) };
  }

  it("gives its token once, to the machine that asked, as the person who allowed it", async () => {
    const server = await startTestServer();
    const [person, { code, finish }] = [await joinAs(server, "author"), await begin(server)];
    expect(await finish()).toBeNull();
    const typed = code.toLowerCase().replace("-", " ");
    expect(await person.api.access.readLogin.mutate({ code: typed })).toEqual({
      machine: "desk",
      address: "127.0.0.1",
    });
    await person.api.access.answerLogin.mutate({ code, allow: true });
    expect(await statusOf(server.api.access.answerLogin.mutate({ code, allow: true }))).toBe("404");
    expect(await statusOf(finish({ secret: "a guess" }))).toBe("404");
    expect((await connectAs(server, (await finish()).token).api.access.me.query()).id).toBe(person.id);
    expect(await statusOf(finish())).toBe("404");
  });

  it("gives nothing if it is turned down or its person has signed out, and codes cannot be guessed at", async () => {
    const server = await startTestServer();
    const [person, denied, lapsed] = [await joinAs(server, "author"), await begin(server), await begin(server)];
    await person.api.access.answerLogin.mutate({ code: denied.code, allow: false });
    await person.api.access.answerLogin.mutate({ code: lapsed.code, allow: true });
    await person.api.access.signOut.mutate();
    expect([await statusOf(denied.finish()), await statusOf(lapsed.finish())]).toEqual(["403", "404"]);
    const guesses = Array.from({ length: 11 }, () => statusOf(server.api.access.readLogin.mutate({ code: "AAAA" })));
    expect((await Promise.all(guesses)).sort()).toEqual([...Array(10).fill("404"), "429"]);
  });
});

it("sends every page with a policy that runs only our own script files, in no frame", async () => {
  const web = tempFolder();
  writeFileSync(join(web, "index.html"), "<!doctype html>");
  const server = await startTestServer({ web });
  for (const path of ["/", "/index.html", "/sign-in", "/join", "/reviews/1", "/docs", "/v1/nowhere", "/%"]) {
    const { headers } = await fetch(server.url + path);
    const directives = headers.get("content-security-policy")?.split("; ") ?? [];
    const policy = Object.fromEntries(directives.map((directive) => directive.split(/ (.*)/)));
    expect({ path, ...policy }).toMatchObject({
      path,
      "default-src": "'self'",
      "script-src": "'self'",
      "base-uri": "'none'",
      "form-action": "'self'",
      "frame-ancestors": "'none'",
      "object-src": "'none'",
    });
    expect(headers.get("x-content-type-options")).toBe("nosniff");
  }
});
