import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { stringifyJson } from "@gesso/graph-core";
import Fastify from "fastify";
import { expect, it } from "vitest";
import { restApi } from "../http/rest-api.ts";
import { addApp } from "../testing/apps.ts";
import { amend } from "../testing/assets.ts";
import { audiences } from "../testing/audiences.ts";
import { addPerson } from "../testing/people.ts";
import { startBackend } from "../testing/start-backend.ts";
import { startTestServer, tempFolder } from "../testing/start-test-server.ts";
import { picture, swatch } from "../testing/workflows.ts";
import { appRouter } from "../trpc/router.ts";
import { hasRole, ROLES } from "./caller.ts";

const id = "resize-image";
const { procedures } = appRouter._def;

/** A server, and every route that Fastify registered for it, however it was declared. */
async function startWatched(backend) {
  const [routes, web] = [new Set(), tempFolder()];
  writeFileSync(join(web, "index.html"), "<p>Gesso</p>");
  const watch = ({ fastify }) =>
    fastify.addHook("onRoute", ({ method, url }) => {
      for (const each of [method].flat()) if (!url.startsWith("/trpc/")) routes.add(`${each} ${url}`);
    });
  subscribe("fastify.initialization", watch);
  const server = await startTestServer({ comfy: [backend.url], web });
  unsubscribe("fastify.initialization", watch);
  return { server, routes };
}

/** One of each kind. The stranger is an app whose token is for another template. */
async function addCallers(server) {
  return {
    nobody: {},
    stranger: await addApp(server, { templates: ["game-asset"], unapproved: true }),
    fetch: await addApp(server, { templates: [id], scope: "fetch" }),
    run: await addApp(server, { templates: [id] }),
    ...Object.fromEntries(ROLES.map((role) => [role, addPerson(server, role)])),
  };
}

/** Makes something of every kind to ask about. Gives each caller's table, and the fields that most calls take. */
async function furnish(server, callers, backend) {
  await amend(server, id, { output: { pipeline: { exports: [{ type: "web", size: 4 }] } } });
  await server.api.registry.approve.mutate({ id });
  const runAs = async (who) => {
    const batch = await who.api.batches.create.mutate({
      id,
      rows: [{ image: (await who.upload(await picture())).id }],
    });
    return who.ended((await who.api.runs.list.query({ batch: batch.id })).items[0].id);
  };
  const runs = { run: await runAs(callers.run), author: await runAs(callers.author) };
  const { template, id: head } = await server.api.history.revision.query({ id });
  await server.push(id, { ...template, title: "Other" }, { branch: "side" });
  const { number } = await callers.author.api.reviews.open.mutate({ id, source: "side" });
  const { seen } = await server.api.reviews.get.query({ number });
  const spare = addPerson(server, "author", "Spare").id;
  const shared = { id, head, template, backend, spare, token: (await addApp(server)).id };

  const tables = {};
  for (const [me, { api, upload }] of Object.entries(callers)) {
    const comment = { number, seen, anchor: { type: "review" }, body: me };
    const { thread } = ROLES.includes(me) ? await api.reviews.comment.mutate(comment) : { thread: 1 };
    const own = hasRole({ role: me }, "author") ? (await upload(stringifyJson(swatch()))).id : "none";
    tables[me] = audiences({ ...shared, me, own, thread, comment: thread, run: runs[me] ?? runs.run });
  }
  const words = { message: "Words", body: "Words" };
  return { tables, usual: { id, ref: "main", branch: "main", backend, head, revision: head, number, seen, ...words } };
}

function toRequest(name, usual, input = {}) {
  const fields = input.only ?? { ...usual, ...input };
  if (procedures[name]) return { method: "POST", path: `/trpc/${name}`, body: JSON.stringify(stringifyJson(fields)) };
  const [method, pattern] = name.split(" ");
  const path = pattern.replace("*", input.rest ?? "").replace(/:(\w+)/g, (_, key) => fields[key]) + (input.query ?? "");
  return { method, path, body: input.body && stringifyJson(input.body) };
}

async function call(server, token, { path, ...init }) {
  const headers = { "content-type": "application/json", ...(token && { authorization: `Bearer ${token}` }) };
  const response = await fetch(server.url + path, { ...init, headers, redirect: "manual" });
  if (response.status >= 400) return { status: response.status, text: await response.text() };
  await response.body?.cancel();
  return { status: response.status, text: "" };
}

function isAllowed(who, me) {
  const [role, scope, reach] = who.split(" ");
  if (role === "anyone") return true;
  if (ROLES.includes(me)) return ROLES.indexOf(me) >= ROLES.indexOf(role);
  return { nobody: false, stranger: reach === "any", fetch: scope === "fetch", run: scope !== undefined }[me];
}

function isAsExpected(who, me, { status, text }) {
  const isForApps = who.includes(" ");
  if (!isAllowed(who, me)) {
    if (me === "nobody") return status === 401;
    // Another's run or file is refused as if there were none.
    return status === 403 || (me === "stranger" && isForApps && status === 404);
  }
  if (isForApps) return status < 400;
  // A wrong password is refused too, but not for the lack of a credential.
  if (who === "anyone") return status < 500 && status !== 403 && !/no valid credential/.test(text);
  // What is left are answers about the thing that was asked for, such as a conflict. A malformed input proves nothing.
  return ![400, 401, 403, 500].includes(status) && !/Invalid (input|option)/.test(text);
}

it("lets each kind of caller call what the table says, and nothing else", async () => {
  const backend = await startBackend();
  const { server, routes } = await startWatched(backend);
  const callers = await addCallers(server);
  const { tables, usual } = await furnish(server, callers, new URL(backend.url).host);

  const names = tables.nobody.map(([name]) => name);
  const served = [...routes].map((route) => route.replace("HEAD ", "GET "));
  const all = [...new Set([...served, ...Object.keys(procedures)])];
  expect(names.toSorted(), "testing/audiences.ts needs one row for each").toEqual(all.sort());

  const surprises = [];
  for (const index of names.keys()) {
    for (const [me, { token }] of Object.entries(callers)) {
      const [name, who, input] = tables[me][index];
      const request = toRequest(name, usual, input);
      // Fastify adds a HEAD to each GET, and its headers can tell as much as a body.
      const triesHead = name.startsWith("GET ") && routes.has(name.replace("GET", "HEAD")) && !isAllowed(who, me);
      for (const method of triesHead ? ["GET", "HEAD"] : [request.method]) {
        const reply = await call(server, token, { ...request, method });
        if (!isAsExpected(who, me, reply))
          surprises.push(`${name} as ${me}, by ${method}: ${reply.status} ${reply.text}`);
      }
    }
  }
  expect(surprises).toEqual([]);
}, 120_000);

it("does not start with a route that names no audience", async () => {
  const app = Fastify().register(async (scope) => {
    await restApi(scope, { deps: { settings: { limits: { mediaBytes: 1 } } } });
    scope.get("/forgotten", () => "open");
  });
  await expect(app.ready()).rejects.toThrow(/\/forgotten does not say who may call it/);
});
