import { describe, expect, it } from "vitest";
import { sql } from "../testing/batches.ts";
import { addPerson } from "../testing/people.ts";
import { startTestServer } from "../testing/start-test-server.ts";
import { node, SMALL } from "../testing/workflows.ts";

const draw = async (server, inputs = {}, more = {}) =>
  (await server.run("text-to-image", { ref: "main", inputs: { ...SMALL, ...inputs }, ...more })).body;
const assetOf = (run) => ({ run: run.id, filename: run.outputs[0].filename });
const found = async (server, filter = {}) => (await server.api.library.list.query(filter)).items.map(({ run }) => run);

async function startWithPresets() {
  const server = await startTestServer();
  const { template } = await server.api.history.revision.query({ id: "text-to-image" });
  const presets = ["a_b", "aXb"].map((name) => ({ name, values: {} }));
  await server.push("text-to-image", { ...template, presets, policy: {} });
  return server;
}

/** Gives a run more files, which are copies of its first. */
function addFiles(server, run, files) {
  for (const [index, [filename, role, width]] of files.entries()) {
    const copy =
      "SELECT runId, ?, name, ?, ?, sha256, contentType, size, ?, height FROM Output WHERE runId = ? LIMIT 1";
    const columns = "runId, position, name, role, filename, sha256, contentType, size, width, height";
    sql(server, `INSERT INTO Output (${columns}) ${copy}`, 100 + index, role, filename, width, run.id);
  }
}

describe("the library", () => {
  it("finds assets by words, tags and metadata, and takes a search's signs as text", async () => {
    const server = await startWithPresets();
    const author = addPerson(server, "author");
    const fox = await draw(
      server,
      { prompt: "a RED fox, 100% fur", model: "sets\\soft.safetensors" },
      { preset: "a_b" },
    );
    const owl = await draw(author, { prompt: "a red owl, 100 feathers, ΘΑΛΑΣΣΑ", width: 80 }, { preset: "aXb" });
    const key = await draw(server, { prompt: "[icon] a key 32x32" });
    sql(server, "UPDATE Run SET status = 'rejected', placeholder = 0 WHERE id = ?", owl.id);
    await server.api.library.tag.mutate({ ...assetOf(key), add: ["#Reddish  Gold"] });
    await author.api.library.star.mutate({ ...assetOf(fox), starred: true });

    const searches = [
      [{}, [key, owl, fox]],
      [{ text: "ＲＥＤ" }, [key, owl, fox]],
      [{ text: '"red fox" fur' }, [fox]],
      [{ text: "100%" }, [fox]],
      [{ text: "ΘΑΛΑΣ" }, [owl]],
      [{ text: "ﷺ".repeat(200) }, []],
      [{ tag: "#" }, []],
      [{ text: "key gold" }, [key]],
      [{ text: owl.id }, [owl]],
      [{ tag: "Reddish gold" }, [key]],
      [{ tag: "gold" }, []],
      [{ preset: "a_b" }, [fox]],
      [{ model: "sets\\soft.safetensors" }, [fox]],
      [{ type: "icon" }, [key]],
      [{ width: 80 }, [owl]],
      [{ format: "image/png", template: "text-to-image", rejected: false }, [key, fox]],
      [{ format: "png" }, []],
      [{ template: "game-asset" }, []],
      [{ caller: author.id }, [owl]],
      [{ starred: true }, [fox]],
      [{ rejected: true }, [owl]],
      [{ placeholder: false }, [owl]],
      [{ until: "2020-01-01" }, []],
    ];
    for (const [filter, runs] of searches)
      expect(await found(server, filter), JSON.stringify(filter)).toEqual(runs.map(({ id }) => id));
    expect((await server.api.library.list.query({ type: "icon" })).items).toMatchObject([
      { prompt: "[icon] a key 32x32", tags: ["reddish gold"], placeholder: true, rejected: false, starred: false },
    ]);
    expect(await server.api.library.facets.query({})).toMatchObject({
      presets: ["a_b", "aXb"],
      types: ["icon"],
      formats: ["image/png"],
      models: expect.arrayContaining(["sets/soft.safetensors"]),
    });
  });

  it("pages through each asset once, with a sheet as one and no file that is not an asset", async () => {
    const server = await startTestServer();
    const [many, sheet] = [await draw(server), await draw(server)];
    const more = Array.from({ length: 30 }, (_, index) => `more-${index}.png`);
    addFiles(server, many, [["sources/a.png", "source", 8], ...more.map((name) => [name, "asset", 8])]);
    const stem = sheet.outputs[0].filename.replace(".png", "");
    addFiles(server, sheet, [
      [`${stem}.json`, "asset", null],
      [`${stem}.animated.webp`, "asset", 8],
    ]);
    const seen = [];
    let cursor = null;
    do {
      const page = await server.api.library.list.query({ limit: 4, cursor });
      seen.push(...page.items.map(({ run, filename, sheet }) => ({ run, filename, sheet })));
      cursor = page.nextCursor;
    } while (cursor);
    expect(seen).toEqual([
      { ...assetOf(sheet), sheet: true },
      ...[many.outputs[0].filename, ...more].map((filename) => ({ run: many.id, filename, sheet: false })),
    ]);
    await expect(server.api.library.list.query({ cursor: "nonsense" })).rejects.toThrow("no cursor");
  });

  it("shares stars and tags, keeps drafts private, and keeps a starred run from retention", async () => {
    const server = await startTestServer();
    const [ann, bob] = [addPerson(server, "author", "Ann"), addPerson(server, "author", "Bob")];
    const [starred, tagged] = [await draw(ann), await draw(ann)];
    const { template } = await ann.api.history.revision.query({ id: "text-to-image" });
    const draft = await ann.ended((await ann.api.drafts.run.mutate({ template, inputs: SMALL })).id);
    await ann.api.library.star.mutate({ ...assetOf(starred), starred: true });
    await Promise.all(
      [ann, bob].map(({ api, name }) => api.library.tag.mutate({ ...assetOf(tagged), add: [name, "Hero"] })),
    );
    expect(await bob.api.library.tag.mutate({ ...assetOf(tagged), remove: ["ANN"] })).toMatchObject([
      { starred: false, tags: ["bob", "hero"] },
    ]);
    const tooMany = Array.from({ length: 19 }, (_, index) => `tag ${index}`);
    await expect(bob.api.library.tag.mutate({ ...assetOf(tagged), add: tooMany })).rejects.toThrow("may have 20 tags");
    for (const blank of [" # ", "\u200b"])
      await expect(bob.api.library.tag.mutate({ ...assetOf(tagged), add: [blank] })).rejects.toThrow("needs a letter");
    const [odd] = await bob.api.library.tag.mutate({
      ...assetOf(starred),
      add: ["J\u030c", "\ud800x", "e\u202e\u0301"],
    });
    expect(await bob.api.library.tag.mutate({ ...assetOf(starred), remove: odd.tags })).toMatchObject([{ tags: [] }]);
    await expect(bob.api.library.star.mutate({ run: tagged.id, filename: "x", starred: true })).rejects.toThrow(
      "no asset",
    );

    await ann.api.library.tag.mutate({ ...assetOf(draft), add: ["secret"] });
    expect(await found(ann)).toContain(draft.id);
    expect(await found(bob)).toEqual([tagged.id, starred.id]);
    expect(await bob.api.library.tags.query()).toEqual(["bob", "hero"]);
    await expect(bob.api.library.marks.query({ run: draft.id })).rejects.toThrow("no run");
    await expect(bob.api.library.star.mutate({ ...assetOf(draft), starred: true })).rejects.toThrow("no run");

    sql(server, "UPDATE Run SET endedAt = '2020-01-01T00:00:00.000+00:00'");
    expect(await server.api.retention.free.mutate({ olderThanDays: 30 })).toMatchObject({ runs: 2 });
    expect(await found(ann)).toEqual([starred.id]);
    await expect(ann.api.library.star.mutate({ ...assetOf(tagged), starred: true })).rejects.toThrow("were freed");
    await bob.api.library.star.mutate({ ...assetOf(starred), starred: false });
    expect(await server.api.retention.free.mutate({ olderThanDays: 30 })).toMatchObject({ runs: 1 });
  });

  it("gives a form its covers, the templates that take a picture, and the masks that are pictures too", async () => {
    const server = await startWithPresets();
    const real = await draw(server, { model: "a.safetensors" }, { preset: "a_b" });
    await draw(server, { model: "b.safetensors" }, { preset: "a_b" });
    const latest = await draw(server, { model: "b.safetensors" });
    await draw(server, { model: "a.safetensors" }, { preset: "a_b" });
    sql(server, "UPDATE Run SET placeholder = 0 WHERE id = ?", real.id);
    const covers = await server.api.library.covers.query({ id: "text-to-image" });
    expect(
      covers.map(({ param, name, placeholder, file }) => [param, name, placeholder, server.url + file.url]),
    ).toEqual([
      [null, "a_b", false, real.outputs[0].url],
      ["model", "a.safetensors", false, real.outputs[0].url],
      [null, "", true, latest.outputs[0].url],
      ["model", "b.safetensors", true, latest.outputs[0].url],
    ]);

    const takers = (await server.api.library.takers.query({ limit: 50 })).items;
    expect(takers.find(({ id }) => id === "resize-image").params).toMatchObject([{ name: "image" }]);
    expect(takers.map(({ id }) => id)).not.toContain("text-to-image");

    await server.push("cut", {
      1: node("LoadImage", { image: "a.png" }),
      2: node("JoinImageWithAlpha", { image: ["1", 0], alpha: ["1", 1] }),
      3: node("LoadImageMask", { image: "b.png", channel: "red" }),
      4: node("JoinImageWithAlpha", { image: ["2", 0], alpha: ["3", 0] }),
      5: node("SaveImage", { images: ["4", 0], filename_prefix: "cut" }),
    });
    const { template } = await server.api.history.revision.query({ id: "cut", ref: "main" });
    const params = ["1", "3"].map((id) => ({
      name: `mask${id}`,
      type: "mask",
      targets: [{ node: id, input: "image" }],
    }));
    await server.push("cut", { ...template, params });
    expect(await server.api.library.pictureMasks.query({ id: "cut", ref: "main" })).toEqual(["mask1"]);
  });
});
