import { cpSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import Sqlite from "better-sqlite3";
import { describe, expect, it, onTestFinished } from "vitest";
import { MIGRATIONS, tempFolder } from "../testing/start-test-server.ts";
import { openDatabase } from "./database.ts";
import { openFileBlobStore } from "./file-blob-store.ts";
import { migrate } from "./migrate.ts";

function open() {
  const db = openDatabase(join(tempFolder(), "test.db"), MIGRATIONS);
  onTestFinished(() => db.$disconnect());
  return db;
}

describe("the database", () => {
  it("keeps an acknowledged write when someone else's transaction rolls back", async () => {
    const db = open();
    let write;
    const doomed = db.$transaction(async (tx) => {
      await tx.user.create({ data: { id: "doomed", name: "" } });
      write = db.user.create({ data: { id: "kept", name: "" } }).then();
      await sleep(50);
      throw new Error("roll back");
    });
    await expect(doomed).rejects.toThrow("roll back");
    await write;
    expect((await db.user.findMany()).map(({ id }) => id)).toEqual(["kept"]);
  });

  it("loses none of fifty concurrent read-then-write transactions", async () => {
    const db = open();
    await db.user.create({ data: { id: "counter", name: "" } });
    const append = async (tx) => tx.user.updateMany({ data: { name: `${(await tx.user.findFirst()).name}x` } });
    await Promise.all(Array.from({ length: 50 }, () => db.$transaction(append)));
    expect((await db.user.findFirst()).name).toHaveLength(50);
  });

  it("is usable after a commit that fails", async () => {
    const db = open();
    const orphan = db.$transaction(async (tx) => {
      await tx.$executeRawUnsafe("PRAGMA defer_foreign_keys = ON");
      await tx.credential.createMany({ data: [{ hash: "h", kind: "token", userId: "nobody" }] });
    });
    await expect(orphan).rejects.toThrow();
    expect(await db.$transaction((tx) => tx.credential.count())).toBe(0);
  });

  it("flushes every commit to disk", async () => {
    expect(await open().$queryRawUnsafe("PRAGMA synchronous")).toEqual([{ synchronous: 2n }]);
  });
});

describe("migrations", () => {
  function withRows(sql) {
    const folder = tempFolder();
    const [file, migrations] = [join(folder, "test.db"), join(folder, "migrations")];
    cpSync(MIGRATIONS, migrations, { recursive: true });
    migrate(file, migrations);
    const db = new Sqlite(file);
    onTestFinished(() => db.close());
    db.exec(
      "INSERT INTO User (id, name) VALUES ('u', 'U'); INSERT INTO Credential (hash, kind, userId) VALUES ('h', 'token', 'u')",
    );
    writeFileSync(join(migrations, "9999_next.sql"), sql);
    return { file, migrations, count: (table) => db.prepare(`SELECT count(*) FROM ${table}`).pluck().get() };
  }

  it("keep child rows when a table is rebuilt", () => {
    const { file, migrations, count } = withRows(`
      PRAGMA foreign_keys=OFF;
      CREATE TABLE new_User (id TEXT NOT NULL PRIMARY KEY, name TEXT NOT NULL);
      INSERT INTO new_User SELECT id, name FROM User; DROP TABLE User; ALTER TABLE new_User RENAME TO User;
      PRAGMA foreign_keys=ON;`);
    migrate(file, migrations);
    expect(count("Credential")).toBe(1);
    expect(() => migrate(file, MIGRATIONS)).toThrow(/written by a newer Gesso/);
  });

  it("are undone whole if they would orphan rows", () => {
    const { file, migrations, count } = withRows("DELETE FROM User;");
    expect(() => migrate(file, migrations)).toThrow(/without their parent/);
    expect(count("User")).toBe(1);
  });
});

describe("the blob store", () => {
  it("names bytes by their hash, and keeps nothing of a source that fails", async () => {
    const root = tempFolder();
    const blobs = await openFileBlobStore(root);
    const sha256 = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";
    expect(await blobs.put([Buffer.from("a"), Buffer.from("bc")])).toEqual({ sha256, size: 3 });
    expect(String(await blobs.read(sha256))).toBe("abc");

    async function* broken() {
      yield Buffer.from("half");
      throw new Error("cut off");
    }
    await expect(blobs.put(broken())).rejects.toThrow("cut off");
    expect(
      readdirSync(root, { recursive: true, withFileTypes: true })
        .filter((entry) => entry.isFile())
        .map(({ name }) => name),
    ).toEqual([sha256]);
  });
});
