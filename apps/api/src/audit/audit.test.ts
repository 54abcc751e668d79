import { join } from "node:path";
import Database from "better-sqlite3";
import { describe, expect, it, onTestFinished } from "vitest";
import { addApp } from "../testing/apps.ts";
import { addPerson } from "../testing/people.ts";
import { startTestServer } from "../testing/start-test-server.ts";

function openDb(server) {
  const db = new Database(join(server.data, "gesso.db"));
  onTestFinished(() => void db.close());
  return db;
}

describe("the audit log", () => {
  it("cannot be changed, even in the database", async () => {
    const server = await startTestServer();
    await addApp(server);
    const db = openDb(server);
    for (const sql of [
      "UPDATE AuditEntry SET actor = 'Someone'",
      "DELETE FROM AuditEntry",
      "INSERT OR REPLACE INTO AuditEntry SELECT * FROM AuditEntry",
    ])
      expect(() => db.exec(sql)).toThrow(/only appended to/);
  });

  it("finds a token for several templates under each of them", async () => {
    const server = await startTestServer();
    const { id } = await server.api.tokens.create.mutate({ name: "c", templates: ["a", "b"] });
    await server.api.tokens.revoke.mutate({ id });
    const count = async (template) => (await server.api.audit.list.query({ template })).items.length;
    expect([await count("a"), await count("b"), await count("c")]).toEqual([2, 2, 0]);
  });

  it("filters by who, kind, template, dates and literal text", async () => {
    const server = await startTestServer();
    const admin = addPerson(server, "admin", "Second");
    await addApp(server, { name: "100% Café", templates: ["game-asset"] });
    const { id } = await addApp({ ...server, api: admin.api }, { name: "1000 cafes" });
    await admin.api.tokens.revoke.mutate({ id });
    const count = async (filter) => (await server.api.audit.list.query({ action: "token", ...filter })).items.length;
    const [{ at }] = (await server.api.audit.list.query({})).items;
    const cases = [
      [{}, 3],
      [{ who: admin.id }, 2],
      [{ who: "Owner" }, 1],
      [{ who: "second" }, 2],
      [{ action: "token.revoke" }, 1],
      [{ template: "game-asset" }, 1],
      [{ text: "100%" }, 1],
      [{ text: "CAFÉ" }, 1],
      [{ since: "2000-01-01", until: at.slice(0, 10) }, 3],
      [{ until: "2000-01-01" }, 0],
      [{ since: "2999-01-01T00:00:00+02:00" }, 0],
    ];
    for (const [filter, expected] of cases) expect([filter, await count(filter)]).toEqual([filter, expected]);
    await expect(count({ action: "tokens" })).rejects.toThrow(/use session, /);
  });

  it("pages and exports every entry once", async () => {
    const server = await startTestServer();
    await addApp(server);
    openDb(server).exec(`
      WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 599)
      INSERT INTO AuditEntry (createdAt, actor, action, summary, details)
      SELECT createdAt, actor, action, summary, details FROM AuditEntry, n WHERE action = 'token.create'`);
    const paged = [];
    for (let cursor; cursor !== null; ) {
      const page = await server.api.audit.list.query({ action: "token", limit: 200, cursor });
      paged.push(...page.items);
      cursor = page.nextCursor;
    }
    expect(new Set(paged.map(({ id }) => id)).size).toBe(600);
    const lines = String((await server.request("/v1/audit?action=token")).bytes).trim();
    expect(lines.split("\n").map((line) => JSON.parse(line))).toEqual(paged);
  });

  it("keeps users' text as text in CSV", async () => {
    const server = await startTestServer();
    const reviewer = addPerson(server, "reviewer", '=HYPERLINK("x")');
    await reviewer.api.registry.withdraw.mutate({ id: "game-asset", ref: "v1", reason: 'a,"b"\n@SUM(1);+2 写真' });
    const { bytes, headers } = await server.request("/v1/audit?format=csv&action=approval.withdraw");
    expect(headers.get("content-disposition")).toContain("attachment");
    expect(String(bytes)).toMatch(/^\uFEFFid,at,actor,actorId,action,template,summary,details\r\n\d+,/);
    expect(String(bytes)).toContain(`,"'=HYPERLINK(""x"")",`);
    expect(String(bytes)).toContain(`,"withdrew game-asset@v1: a,""b""\n'@SUM(1);'+2 写真",`);
  });
});
