import { describe, expect, it, onTestFinished } from "vitest";
import { readSettings } from "../settings.ts";
import { startProvider } from "../testing/start-provider.ts";
import { startTestServer } from "../testing/start-test-server.ts";
import { audited, joinAs, newVisitor, outcome, secretOf } from "../testing/visitors.ts";

// Nothing goes there: an answer's path is taken to the test's own server.
const PUBLIC_URL = "http://gesso.test";

async function start({ env = {}, ...options } = {}) {
  const provider = await startProvider(PUBLIC_URL, options);
  onTestFinished(provider.close);
  const server = await startTestServer({ env: { ...provider.env, ...env } });

  /** Goes through the provider's page, and gives the path of Gesso's to which it sends the visitor back. */
  async function answerFor(account, begun) {
    const atProvider = newVisitor(provider);
    const follow = async (url) => (await atProvider.visit(url)).headers.get("location");
    const page = await follow((await begun).url);
    return (await follow(await follow(`${page}?${account ? `account=${account}` : "cancel"}`))).replace(PUBLIC_URL, "");
  }
  /** Who a visitor is after bringing an answer, or why they were refused. */
  async function bring(visitor, answer) {
    await visitor.visit(answer);
    const [{ refusal }, me] = [await visitor.api.access.ways.query(), await visitor.me()];
    return [me && `${me.name} ${me.role}`, refusal].filter(Boolean).join(": ");
  }
  const begin = (visitor, intent = {}) => visitor.api.access.signInByProvider.mutate(intent);
  async function signIn(account, intent = {}) {
    const visitor = newVisitor(server);
    return bring(visitor, await answerFor(account, begin(visitor, intent)));
  }
  const invite = async (input) => ({ invitation: secretOf(await server.api.people.invite.mutate(input)).secret });
  return { provider, server, answerFor, bring, begin, signIn, invite };
}

describe("signing in through a real OpenID provider", () => {
  it("admits the invited, once for a link, knows them by subject afterwards, and refuses the rest", async () => {
    const accounts = { unverified: { email_verified: false }, silent: { email: undefined } };
    const { server, signIn, invite } = await start({ accounts });
    expect(await signIn("stranger")).toMatch(/^stranger@example.test has no account/);
    expect(await signIn("silent")).toMatch(/^Studio ID did not give your email/);
    expect(await signIn(undefined)).toMatch(/^Signing in was cancelled/);

    const link = await invite({ role: "reviewer" });
    expect(await signIn("lead", link)).toBe("lead reviewer");
    expect(await outcome(signIn("stranger", link))).toMatch(/^401 This invitation has been used/);
    accounts.lead = { email: "renamed@example.test" };
    expect(await signIn("lead")).toBe("lead reviewer");

    const addressed = await invite({ role: "author", email: "artist@example.test" });
    await invite({ role: "admin", email: "unverified@example.test" });
    expect(await signIn("stranger", addressed)).toMatch(/^This invitation is for artist@example.test/);
    expect(await signIn("unverified")).toMatch(/^unverified@example.test has no account/);
    expect(await signIn("artist")).toBe("artist author");

    const { people } = await server.api.people.list.query();
    expect(people.map(({ name }) => name)).toEqual(["artist", "lead", "Owner"]);
    await server.api.people.disable.mutate({ id: people[0].id });
    expect(await signIn("artist")).toMatch(/^Your account has been disabled/);
    expect(await audited(server, "session.sign-in")).toEqual(
      ["lead", "lead", "artist"].map((name) => `${name} signed in through Studio ID`),
    );
  });

  it("admits a listed domain's verified addresses in the set role, under names that are free", async () => {
    const accounts = {
      unverified: { email_verified: false },
      unsure: { email_verified: "false" },
      near: { email: "near@notexample.test" },
      twin: { name: "Owner" },
    };
    const { signIn } = await start({
      accounts,
      env: { GESSO_OIDC_DOMAINS: "Example.test", GESSO_OIDC_ROLE: "author" },
    });
    expect(await signIn("twin")).toBe("Owner 2 author");
    for (const account of ["unverified", "unsure"])
      expect(await signIn(account)).toMatch(/^Studio ID has not verified/);
    expect(await signIn("near")).toMatch(/has no account/);
  });

  it("gives nobody an account by its email alone, until its person connects the two", async () => {
    const { server, signIn, answerFor, bring } = await start();
    const [person, other] = [await joinAs(server, "reviewer"), await joinAs(server, "viewer")];
    const connect = async (visitor) =>
      bring(visitor, await answerFor("reviewer", visitor.api.people.connectProvider.mutate()));
    expect(await signIn("reviewer")).toMatch(/^An account here has the address .* cannot be sure/);
    expect([await connect(person), await signIn("reviewer")]).toEqual(["reviewer reviewer", "reviewer reviewer"]);
    expect(await connect(other)).toBe("viewer viewer: That account at Studio ID already signs in as reviewer.");
  });

  it("refuses an answer with the wrong state or code, in another browser, or for a second time", async () => {
    const { server, answerFor, bring, begin } = await start({ env: { GESSO_OIDC_DOMAINS: "example.test" } });
    const attempt = async (next = "/") => {
      const visitor = newVisitor(server);
      return [visitor, await answerFor("artist", begin(visitor, { next }))];
    };
    const changed = async (field) => {
      const [visitor, answer] = await attempt();
      return bring(visitor, answer.replace(`${field}=`, `${field}=x`));
    };
    expect(await changed("state")).toMatch(/^That sign-in took too long, or was begun in another browser/);
    expect(await changed("code")).toMatch(/^Gesso could not verify the answer/);

    const [visitor, answer] = await attempt("https://other.test/");
    expect(await bring(newVisitor(server), answer)).toMatch(/^That sign-in took too long/);
    const copy = newVisitor(server);
    for (const [name, value] of visitor.cookies) copy.cookies.set(name, value);
    // The page decides whether `next` is one of ours, so the server never redirects to it.
    expect((await visitor.visit(answer)).headers.get("location")).toBe("/sign-in?next=https%3A%2F%2Fother.test%2F");
    expect((await visitor.me()).name).toBe("artist");
    expect(await bring(copy, answer)).toMatch(/^Gesso could not verify the answer/);
  });

  it("refuses a token that the provider's key did not sign", async () => {
    const { signIn } = await start({ publishesWrongKey: true, env: { GESSO_OIDC_DOMAINS: "example.test" } });
    expect(await signIn("artist")).toMatch(/^Gesso could not verify the answer/);
  });

  it("names a provider that is down, while passwords go on working", async () => {
    const { provider, server, signIn } = await start();
    provider.close();
    expect(await outcome(signIn("artist"))).toMatch(/^503 Studio ID at .* does not answer/);
    expect((await (await joinAs(server, "author")).me()).role).toBe("author");
  });

  it.each([
    [{ GESSO_OIDC_CLIENT_SECRET: "" }, /GESSO_OIDC_CLIENT_SECRET is needed too/],
    [{ GESSO_PUBLIC_URL: "" }, /GESSO_PUBLIC_URL is needed too/],
    [{ GESSO_OIDC_ISSUER: "http://id.example.test" }, /must be an https address/],
    [{ GESSO_OIDC_DOMAINS: "*.example.test" }, /must list whole domains/],
    [{ GESSO_OIDC_ROLE: "admin" }, /GESSO_OIDC_ROLE/],
  ])("does not start with %j", (change, message) => {
    const client = { GESSO_OIDC_CLIENT_ID: "gesso", GESSO_OIDC_CLIENT_SECRET: "secret" };
    const env = { GESSO_PUBLIC_URL: PUBLIC_URL, GESSO_OIDC_ISSUER: "https://id.example.test", ...client };
    expect(() => readSettings({ ...env, ...change })).toThrow(message);
  });
});
