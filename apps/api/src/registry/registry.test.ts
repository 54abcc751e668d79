import { parseJson } from "@gesso/graph-core";
import { describe, expect, it } from "vitest";
import { startTestServer } from "../testing/start-test-server.ts";
import { node, picture, swatch } from "../testing/workflows.ts";

const colorAt = async (server, ref) =>
  (await server.request(`/v1/templates/swatch${ref ? `?ref=${ref}` : ""}`)).body.prompt[1].inputs.color;
const logOf = async (server, input = {}) => (await server.api.registry.log.query({ id: "swatch", ...input })).items;

describe("the registry", () => {
  it("starts with the starters approved, once", async () => {
    const first = await startTestServer();
    await first.close();
    const { body } = await (await startTestServer({ data: first.data })).request("/v1/templates");
    expect(body.items.map(({ id, version }) => `${id}@${version}`).sort()).toEqual([
      "app-icon@v1",
      "game-asset@v1",
      "remove-background@v1",
      "resize-image@v1",
      "sprite-sheet@v1",
      "text-to-image@v1",
      "upscale@v1",
    ]);
  });

  it("gives apps nothing until an approval, and then only what was approved", async () => {
    const server = await startTestServer();
    const { revision } = await server.push("swatch", swatch({ color: 1 }), { mappings: ["color=1.color"] });
    expect(await server.request("/v1/templates/swatch")).toMatchObject({
      status: 404,
      body: { error: { code: "not_approved" } },
    });
    expect((await server.run("swatch")).body.error.code).toBe("not_approved");

    await server.api.registry.approve.mutate({ id: "swatch" });
    await server.push("swatch", swatch({ color: 2 }));
    expect((await server.request("/v1/templates/swatch")).body).toMatchObject({
      id: "swatch",
      revision,
      version: "v1",
      title: "Swatch",
      params: [{ name: "color", type: "int", default: 1, required: false }],
      inputSchema: { properties: { color: { type: "integer" } }, additionalProperties: false },
      outputs: [{ name: "image", node: "2" }],
      prompt: swatch({ color: 1 }),
    });
  });

  it("addresses revisions by label, version, branch and hash, and rolls back under a new version", async () => {
    const server = await startTestServer();
    const { approve, label, moves } = server.api.registry;
    const first = await server.push("swatch", swatch({ color: 1 }));
    await approve.mutate({ id: "swatch" });
    await server.push("swatch", swatch({ color: 2 }));
    await approve.mutate({ id: "swatch" });
    await server.push("swatch", swatch({ color: 3 }), { branch: "try/blue" });
    await label.mutate({ id: "swatch", ref: "try/blue", label: "staging" });
    expect(await approve.mutate({ id: "swatch", ref: "v1" })).toMatchObject({
      version: "v3",
      revision: first.revision,
    });
    expect(await approve.mutate({ id: "swatch", ref: "v1" })).toMatchObject({ version: "v3", unchanged: true });

    const refs = ["", "v1", "v2", "v3", "main", "try/blue", "staging", first.revision.slice(0, 7)];
    expect(await Promise.all(refs.map((ref) => colorAt(server, ref)))).toEqual([1, 1, 2, 1, 2, 3, 3, 1]);
    expect(
      (await logOf(server, { ref: "try/blue" })).map(({ versions }) => versions.map(({ version }) => version)),
    ).toEqual([[], ["v2"], ["v3", "v1"]]);
    expect((await moves.query({ id: "swatch" })).items.map(({ ref }) => ref)).toEqual([
      "approved",
      "staging",
      "try/blue",
      "approved",
      "main",
      "approved",
      "main",
    ]);
    expect((await server.request(`/v1/templates/game-asset?ref=${first.revision}`)).status).toBe(404);
  });

  it("moves `approved` only by an approval, and keeps branches and labels apart", async () => {
    const server = await startTestServer();
    const label = (name) => server.api.registry.label.mutate({ id: "swatch", label: name });
    await server.push("swatch", swatch(), { branch: "main" });
    await label("staging");
    await expect(label("approved")).rejects.toThrow(/only an approval/);
    await expect(label("main")).rejects.toThrow(/is a branch/);
    for (const branch of ["approved", "v1", "abcdef0", "staging"]) {
      await expect(server.push("swatch", swatch({ color: 9 }), { branch })).rejects.toThrow(
        /approval|reads as|is a label/,
      );
    }
  });

  it("answers 304 until the approved revision changes", async () => {
    const server = await startTestServer();
    const headers = { "if-none-match": (await server.request("/v1/templates/resize-image")).headers.get("etag") };
    expect((await server.request("/v1/templates/resize-image", { headers })).status).toBe(304);
    await server.push("resize-image", swatch(), { params: [] });
    await server.api.registry.approve.mutate({ id: "resize-image" });
    expect((await server.request("/v1/templates/resize-image", { headers })).status).toBe(200);
  });

  it("loses no commit among twenty at once, and pages their log", async () => {
    const server = await startTestServer();
    const pushed = await Promise.all(
      Array.from({ length: 20 }, (_, color) => server.push("swatch", swatch({ color }))),
    );
    const page = await server.api.registry.log.query({ id: "swatch", limit: 12 });
    const log = [...page.items, ...(await logOf(server, { cursor: page.nextCursor }))];
    expect(log.map(({ revision }) => revision).sort()).toEqual(pushed.map(({ revision }) => revision).sort());
  });

  it("lets one of two commits from the same head through", async () => {
    const server = await startTestServer();
    const { revision: head } = await server.push("swatch", swatch());
    const results = await Promise.allSettled([1, 2].map((color) => server.push("swatch", swatch({ color }), { head })));
    expect(results.map((result) => result.reason?.data.code ?? "ok").sort()).toEqual(["branch_moved", "ok"]);
    expect(await logOf(server)).toHaveLength(2);
  });

  it("makes no revision of a file that is pushed back as it was pulled", async () => {
    const server = await startTestServer();
    const { bytes } = await server.request("/v1/templates/game-asset/file");
    expect(parseJson(bytes.toString()).format).toBe(1);
    expect(await server.push("game-asset", bytes)).toMatchObject({ unchanged: true });
  });

  it("keeps the imported bytes beside the revision", async () => {
    const server = await startTestServer();
    const saved = Buffer.from(`\uFEFF${JSON.stringify(swatch(), null, 2).replaceAll("\n", "\r\n")}`, "utf16le");
    await server.push("swatch", saved);
    expect((await server.request("/v1/templates/swatch/file?ref=main&format=source")).bytes).toEqual(saved);
    expect(await colorAt(server, "main")).toBe(255);
  });

  it("stops a commit that would lose a parameter, unless told to drop it", async () => {
    const server = await startTestServer();
    await server.push("swatch", swatch(), { mappings: ["color=1.color"] });
    const other = { ...swatch(), 1: node("LoadImage", { image: "a.png" }) };
    await expect(server.push("swatch", other)).rejects.toMatchObject({ data: { details: [{ param: "color" }] } });
    expect((await server.push("swatch", other, { drop: ["color"] })).params).toEqual([]);
  });

  it("writes nothing for a file that it refuses", async () => {
    const server = await startTestServer();
    const files = [
      Buffer.from("hello"),
      Buffer.from(JSON.stringify(swatch()).slice(0, 60)),
      await picture(),
      { name: "a package" },
    ];
    for (const file of files)
      await expect(server.push("bad", file)).rejects.toMatchObject({ data: { code: "invalid_workflow" } });
    await expect(server.push("bad", swatch(), { mappings: ["a=1.color", "b=1.color"] })).rejects.toThrow(
      /already set by a/,
    );
    expect((await server.request("/v1/templates/bad?ref=main")).body.error.message).toMatch(/no template "bad"/);
  });

  it("commits a workflow with an unresolved node, but never approves or runs it", async () => {
    const server = await startTestServer();
    const nodes = [
      { id: 1, type: "FancyUpscaler", pos: [0, 0], size: [200, 80], mode: 0, widgets_values: [4, "sharp"] },
    ];
    expect(await server.push("fancy", { version: 0.4, nodes, links: [] })).toMatchObject({
      runnable: false,
      findings: [{ code: "missing_node_type" }],
    });
    await expect(server.api.registry.approve.mutate({ id: "fancy" })).rejects.toThrow(/unresolved nodes/);
    expect((await server.run("fancy", { ref: "main" })).status).toBe(422);
    expect((await server.request("/v1/templates/fancy/file?ref=main&format=ui")).body.nodes[0].widgets_values).toEqual([
      4,
      "sharp",
    ]);
  });

  it("reads back a workflow that is nested to the limit", async () => {
    const server = await startTestServer();
    const { body: workflow } = await server.request("/v1/templates/resize-image/file?format=ui");
    await server.push("deep", { ...workflow, extra: { deep: JSON.parse("[".repeat(98) + "]".repeat(98)) } });
    expect(Object.keys((await server.api.registry.graph.query({ id: "deep", ref: "main" })).graph.nodes)).toHaveLength(
      3,
    );
  });

  it("does not approve what no backend would run", async () => {
    const server = await startTestServer();
    expect(await server.push("swatch", swatch({ batch_size: 0 }))).toMatchObject({ runnable: false });
    await expect(server.api.registry.approve.mutate({ id: "swatch" })).rejects.toThrow(
      /cannot be approved.*batch_size/s,
    );
  });

  it("fills in an input that is newer than a picture, as ComfyUI would, and says so", async () => {
    const server = await startTestServer();
    await server.push("old", swatch({ color: 0 }));
    const { body: workflow } = await server.request("/v1/templates/old/file?ref=main&format=ui");
    const prompt = swatch();
    delete prompt[1].inputs.color;
    expect(await server.push("swatch", { workflow, prompt })).toMatchObject({
      runnable: true,
      findings: [{ code: "default_filled", input: "color" }],
    });
    expect(await colorAt(server, "main")).toBe(0);
  });

  it("warns of an input file that is not a parameter", async () => {
    const server = await startTestServer();
    const prompt = { ...swatch(), 1: node("LoadImage", { image: "mine.png" }) };
    expect((await server.push("fixed", prompt, { suggest: false })).findings).toMatchObject([
      { code: "fixed_file", node: "1" },
    ]);
    expect((await server.push("open", prompt)).findings).toEqual([]);
  });

  it("searches by words in any case or accent, takes no text as a wildcard, and pages", async () => {
    const server = await startTestServer();
    await server.push("swatch", swatch(), { title: "ÉCLAIR portraits" });
    const search = async (text) => (await server.api.registry.list.query({ search: text })).items.map(({ id }) => id);
    expect(await Promise.all(["portrait eclair", "%", "_", "' OR 'zz'='zz"].map(search))).toEqual([
      ["swatch"],
      [],
      [],
      [],
    ]);

    const first = (await server.request("/v1/templates?limit=3")).body;
    const rest = (await server.request(`/v1/templates?cursor=${first.nextCursor}`)).body;
    expect([
      new Set([...first.items, ...rest.items].map(({ id }) => id)).size,
      rest.items.length,
      rest.nextCursor,
    ]).toEqual([8, 5, null]);
  });
});
