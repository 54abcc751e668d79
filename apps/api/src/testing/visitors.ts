import { join } from "node:path";
import { wireTransformer } from "@gesso/templates";
import { createTRPCClient, httpLink } from "@trpc/client";
import Database from "better-sqlite3";

/** The password of everyone who joins by `joinAs`. */
export const PASSWORD = "a long enough phrase";

/** A client with no token, which keeps cookies as a browser does and follows no redirect. */
export function newVisitor(server, headers = {}) {
  const cookies = new Map();
  const visitor = { cookies, visit, last: undefined };
  async function visit(url, init = {}) {
    const cookie = [...cookies].map((pair) => pair.join("=")).join("; ");
    const all = { ...init.headers, ...headers, cookie };
    visitor.last = await fetch(new URL(url, server.url), { ...init, headers: all, redirect: "manual" });
    for (const line of visitor.last.headers.getSetCookie()) {
      const [, name, value] = /^([^=]+)=([^;]*)/.exec(line);
      if (value) cookies.set(name, value);
      else cookies.delete(name);
    }
    return visitor.last;
  }
  const link = httpLink({ url: `${server.url}/trpc`, transformer: wireTransformer, fetch: visit });
  const api = createTRPCClient({ links: [link] });
  return Object.assign(visitor, { api, me: () => api.access.me.query() });
}

/** The secret in a one-time link. */
export function secretOf({ link }) {
  return { secret: link.split("#")[1] };
}

/** A visitor who has joined by invitation, as `<role>@example.test`. */
export async function joinAs(server, role) {
  const [visitor, email] = [newVisitor(server), `${role}@example.test`];
  const invitation = secretOf(await server.api.people.invite.mutate({ role }));
  const { id } = await visitor.api.access.join.mutate({ ...invitation, name: role, email, password: PASSWORD });
  return Object.assign(visitor, { id, email, account: { email, password: PASSWORD } });
}

/** How a call ends: `ok`, or its status and message. */
export function outcome(call) {
  return call.then(
    () => "ok",
    (error) => `${error.data?.httpStatus} ${error.message}`,
  );
}

/** The audit log's entries of one action, oldest first, as `actor summary`. */
export async function audited(server, action) {
  const { items } = await server.api.audit.list.query({ action });
  return items.map(({ actor, summary }) => `${actor} ${summary}`).reverse();
}

/** Ages every row of a table that would expire. */
export function expire(server, table) {
  const db = new Database(join(server.data, "gesso.db"));
  db.prepare(`UPDATE ${table} SET expiresAt = '2020-01-01T00:00:00.000+00:00' WHERE expiresAt IS NOT NULL`).run();
  db.close();
}
