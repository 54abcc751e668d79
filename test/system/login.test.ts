import { once } from "node:events";
import { readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { describe, expect, it, onTestFinished } from "vitest";
import { runCli, spawnCli } from "../support/cli.ts";
import { invitePerson, mutate } from "../support/invite-person.ts";
import { startGesso } from "../support/start-gesso.ts";

/** A server, and a desk that knows nothing of its data folder. */
async function start(options = {}) {
  const gesso = await startGesso(options);
  onTestFinished(() => gesso.stop());
  const home = join(gesso.folder.path, "home");
  const desk = { HOME: home, USERPROFILE: home, XDG_CONFIG_HOME: "" };
  const atDesk = (args, { env = {}, input = undefined } = {}) => runCli(args, { env: { ...desk, ...env }, input });
  return { gesso, desk, atDesk, logins: join(home, ".config", "gesso", "logins.json") };
}

const failure = (pattern) => ({ status: 2, stderr: expect.stringMatching(pattern) });
const secretOf = (link) => new URL(link).hash.slice(1);

describe("gesso login", () => {
  it("takes a password, serves later commands, goes to no other server, and ends at logout", async () => {
    const { gesso, atDesk, logins } = await start();
    const { email, password } = await invitePerson(gesso, "author");
    const login = (input) => atDesk(["login", `${gesso.url}/`, "--email", email], { input });
    expect(await login("not the password\n")).toMatchObject(failure(/do not match/));
    expect(await login("")).toMatchObject(failure(/No password/));
    expect((await login(`${password}\r\n`)).stdout).toBe(`Logged in to ${gesso.url} as Author (author).\n`);
    if (process.platform !== "win32") expect(statSync(logins).mode & 0o777).toBe(0o600);

    expect((await atDesk(["whoami", "--json"])).json()).toMatchObject({ name: "Author", source: "login" });
    expect(await atDesk(["people"])).toMatchObject(failure(/takes the admin role/));
    const given = await atDesk(["whoami"], { env: { GESSO_TOKEN: gesso.token } });
    expect(given.stdout).toBe(`Owner (admin) at ${gesso.url}, by GESSO_TOKEN\n`);

    const heard = [];
    const other = createServer((request, reply) => {
      heard.push(`${request.method} ${request.headers.authorization}`);
      reply.writeHead(307, { location: gesso.url + request.url }).end();
    }).listen(0, "127.0.0.1");
    onTestFinished(() => void other.close());
    await once(other, "listening");
    const env = { GESSO_URL: `http://127.0.0.1:${other.address().port}`, GESSO_DATA: gesso.data };
    expect(await atDesk(["runs"], { env })).toMatchObject(failure(/There is no token for/));
    expect(await atDesk(["login", "--email", email], { env, input: password })).toMatchObject(failure(/HTTP 307/));
    expect(heard).toEqual(["GET undefined"]);

    const saved = readFileSync(logins, "utf8");
    expect((await atDesk(["logout", "--json"])).json()).toEqual({ url: gesso.url, ended: true });
    expect(JSON.parse(readFileSync(logins, "utf8"))).toEqual([]);
    writeFileSync(logins, saved);
    expect(await atDesk(["runs"])).toMatchObject(failure(/Your login has ended/));
    writeFileSync(logins, "{");
    expect(await atDesk(["runs"])).toMatchObject(failure(/logins\.json is damaged/));
  });

  it("waits until its code is allowed, and an admin then manages people by it", async () => {
    const { gesso, desk, atDesk } = await start();
    const command = spawnCli(["login", gesso.url, "--json"], { env: desk });
    const output = text(command.stdout);
    const asked = String((await once(command.stderr, "data"))[0]);
    expect(asked).toContain(`${gesso.url}/cli`);
    await mutate(gesso, "access.answerLogin", { code: /\w{4}-\w{4}/.exec(asked)[0], allow: true }, gesso.token);
    expect(JSON.parse(await output)).toMatchObject({ url: gesso.url, name: "Owner", role: "admin" });

    const people = (...args) => atDesk(["people", ...args]);
    const person = { name: "Lead", email: "lead@example.test", password: "a long enough phrase" };
    const link = (await people("invite", person.email, "--role", "viewer")).stdout.trim();
    expect(link.startsWith(`${gesso.url}/join#`)).toBe(true);
    await mutate(gesso, "access.join", { secret: secretOf(link), ...person });
    expect((await people("role", "lead", "reviewer")).stdout).toBe("Lead's role is reviewer.\n");
    await people("disable", person.email);
    expect((await people()).stdout).toMatch(/Lead +lead@example.test +reviewer \(disabled\)/);
    expect((await people("enable", "Lead", "--json")).json()).toMatchObject({ isDisabled: false });
    expect((await people("reset", "Lead")).stdout).toContain(`${gesso.url}/reset#`);
    expect(await people("disable", "Nobody")).toMatchObject(failure(/Nobody has the name/));
  });
});

describe("gesso recover", () => {
  it("lets a demoted or disabled owner back in, with the server running or not", async () => {
    const { gesso } = await start();
    const admin = await invitePerson(gesso, "admin");
    const { id } = (await gesso.cli("whoami", "--json")).json();
    const role = async (server) => (await server.cli("whoami", "--json")).json().role;
    await mutate(gesso, "people.setRole", { id, role: "viewer" }, admin.token);
    expect(await role(gesso)).toBe("viewer");
    expect((await gesso.cli("recover", "--json")).json()).toMatchObject({ name: "Owner", isServing: true });
    expect(await role(gesso)).toBe("admin");

    await mutate(gesso, "people.disable", { id }, admin.token);
    expect(await gesso.cli("whoami")).toMatchObject(failure(/gesso recover/));
    await gesso.kill();
    const recovered = await gesso.cli("recover");
    expect(recovered.stderr).toContain("Start the server");
    const { gesso: again } = await start({ folder: gesso.folder });
    const account = { email: "owner@example.test", password: "a long enough phrase" };
    await mutate(again, "access.resetPassword", { secret: secretOf(recovered.stdout), ...account });
    expect(await mutate(again, "access.signInByPassword", account)).toEqual({ id, name: "Owner", role: "admin" });
    expect([again.token === gesso.token, await role(again)]).toEqual([false, "admin"]);

    await again.kill();
    rmSync(gesso.data, { recursive: true });
    expect(await gesso.cli("recover")).toMatchObject(failure(/There is no Gesso in/));
  });
});
