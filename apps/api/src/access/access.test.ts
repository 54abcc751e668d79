import { readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { startTestServer } from "../testing/start-test-server.ts";
import { appRouter } from "../trpc/router.ts";

const call = (server, path, input, headers = {}) =>
  fetch(`${server.url}/trpc/${path}`, {
    method: "POST",
    headers: { "content-type": "application/json", ...headers },
    body: JSON.stringify(JSON.stringify(input)),
  });

const signIn = (server, secret) => call(server, "access.signIn", { secret });
const cookieOf = (response) => response.headers.get("set-cookie").split(";")[0];
const statusWith = async (server, headers) => (await fetch(`${server.url}/v1/runs`, { headers })).status;

const OPEN = `me ways signIn signInByPassword signInByProvider signOut readInvitation join readResetLink resetPassword
  loginByPassword startLogin finishLogin`.split(/\s+/);

describe("access", () => {
  it("refuses every REST route with no credential or a wrong one", async () => {
    const server = await startTestServer();
    const { paths } = await (await fetch(`${server.url}/openapi.json`)).json();
    const routes = Object.entries(paths).flatMap(([path, methods]) =>
      Object.keys(methods).map((method) => [method, path]),
    );
    expect(routes.length).toBeGreaterThan(10);
    for (const [method, path] of routes) {
      for (const headers of [{}, { authorization: "Bearer gesso_wrong" }]) {
        const response = await fetch(server.url + path.replace(/\{\w+\}/g, "game-asset"), {
          method: method.toUpperCase(),
          headers,
        });
        expect([method, path, response.status, (await response.json()).error.code]).toEqual([
          method,
          path,
          401,
          "unauthorized",
        ]);
      }
    }
  });

  it("refuses every procedure but those for signing in", async () => {
    const server = await startTestServer();
    const open = [];
    for (const [path, { _def }] of Object.entries(appRouter._def.procedures)) {
      const response = _def.type === "query" ? await fetch(`${server.url}/trpc/${path}`) : await call(server, path, {});
      if (response.status !== 401) open.push(path);
    }
    expect(open).toEqual(OPEN.map((name) => `access.${name}`));
  });

  it("signs in by the link once, even when it is opened twice at a time", async () => {
    const server = await startTestServer();
    const code = new URL(server.signInLink).hash.slice(1);
    expect(await statusWith(server, { authorization: `Bearer ${code}` })).toBe(401);
    const [first, second] = (await Promise.all([signIn(server, code), signIn(server, code)])).sort(
      (a, b) => a.status - b.status,
    );
    expect([first.status, second.status]).toEqual([200, 401]);
    expect(first.headers.get("set-cookie")).toMatch(/HttpOnly; SameSite=Lax/);
    expect(await statusWith(server, { cookie: cookieOf(first) })).toBe(200);
  });

  it("ends a session at sign-out", async () => {
    const server = await startTestServer();
    const cookie = cookieOf(await signIn(server, ` ${server.token}\r\n`));
    expect(await statusWith(server, { cookie })).toBe(200);
    await call(server, "access.signOut", {}, { cookie });
    expect(await statusWith(server, { cookie })).toBe(401);
  });

  it("takes the cookie for a write only from our own pages", async () => {
    const server = await startTestServer();
    const cookie = cookieOf(await signIn(server, server.token));
    const approve = async (headers) =>
      (await call(server, "registry.approve", { id: "game-asset" }, { cookie, ...headers })).status;
    expect(await approve({ origin: server.url })).toBe(200);
    expect(await approve({ origin: "http://127.0.0.1:1" })).toBe(401);
    expect(await approve({ "sec-fetch-site": "same-site" })).toBe(401);
  });

  it("keeps the owner's token private, out of the database and across restarts, until its file is deleted", async () => {
    const first = await startTestServer();
    const { data, token } = first;
    await first.close();
    if (process.platform !== "win32") expect(statSync(join(data, "owner.token")).mode & 0o777).toBe(0o600);
    expect(readFileSync(join(data, "gesso.db")).includes(token)).toBe(false);

    const second = await startTestServer({ data });
    expect(second.token).toBe(token);
    await second.close();

    rmSync(join(data, "owner.token"));
    const third = await startTestServer({ data });
    expect(await statusWith(third, { authorization: `Bearer ${token}` })).toBe(401);
    const { items } = await third.api.audit.list.query({ action: "token" });
    expect(items).toMatchObject([{ actor: "Gesso", action: "token.replace" }]);
  });
});
