import { describe, expect, it } from "vitest";
import { startTestServer } from "../testing/start-test-server.ts";
import { node, picture } from "../testing/workflows.ts";

function form(bytes, name) {
  const body = new FormData();
  body.set("file", new Blob([bytes]), name);
  return { method: "POST", body };
}

describe("uploads", () => {
  it("are typed by their bytes, sent as a form or as the body under any content type", async () => {
    const server = await startTestServer();
    const bytes = await picture(40, 20);
    for (const init of [
      form(bytes, "a.txt"),
      { method: "POST", body: bytes, headers: { "content-type": "application/json" } },
    ]) {
      const { status, body } = await server.request("/v1/files", init);
      expect([status, body]).toMatchObject([
        201,
        { contentType: "image/png", width: 40, height: 20, size: bytes.length },
      ]);
      expect((await server.request(body.url)).bytes).toEqual(bytes);
    }
  });

  it("come back with their name as text, and never as a page of ours", async () => {
    const server = await startTestServer();
    const file = await server.upload("<script>alert(1)</script>", '..\\a/"é\r\nx: y.html');
    const { headers } = await server.request(file.url);
    expect(file.name).toBe('"éx: y.html');
    expect([headers.get("x"), headers.get("content-type"), headers.get("x-content-type-options")]).toEqual([
      null,
      "application/octet-stream",
      "nosniff",
    ]);
  });

  it("are served in ranges, for video players", async () => {
    const server = await startTestServer();
    const { status, bytes, headers } = await server.request((await server.upload("0123456789")).url, {
      headers: { range: "bytes=7-" },
    });
    expect([status, String(bytes), headers.get("content-range")]).toEqual([206, "789", "bytes 7-9/10"]);
  });

  it.each(["a preset", "the graph", "a run"])("cannot be discarded once %s names them", async (by) => {
    const server = await startTestServer();
    const [named, spare] = [await server.upload(await picture()), await server.upload(await picture(9, 9))];
    const image = by === "the graph" ? `gesso-${named.sha256}.png` : "example.png";
    const prompt = {
      1: node("LoadImage", { image }),
      2: node("SaveImage", { filename_prefix: "x", images: ["1", 0] }),
    };
    await server.push("logo", prompt, { suggest: false, mappings: ["image=1.image"] });
    const template = (await server.request("/v1/templates/logo/file?ref=main")).body;
    if (by === "a preset")
      await server.push("logo", { ...template, presets: [{ name: "brand", values: { image: named.id } }] });
    if (by === "a run") await server.run("logo", { ref: "main", inputs: { image: named.id } });
    for (const { id } of [named, spare]) await server.api.files.discard.mutate({ id });
    expect([(await server.request(named.url)).status, (await server.request(spare.url)).status]).toEqual([200, 404]);
  });

  it("are refused past a limit, which is named", async () => {
    const server = await startTestServer({ env: { GESSO_MAX_MEDIA_MB: "1", GESSO_MAX_MEGAPIXELS: "0.01" } });
    const large = Buffer.alloc(3 * 2 ** 20);
    const chunked = { method: "POST", body: new Blob([large]).stream(), duplex: "half" };
    for (const init of [form(large, "a.bin"), { method: "POST", body: large }, chunked]) {
      expect(await server.request("/v1/files", init)).toMatchObject({
        status: 413,
        body: { error: { message: expect.stringContaining("1 MB") } },
      });
    }
    expect((await server.upload(await picture(200, 100))).error.message).toMatch(
      /200x100, above the limit of 0.01 megapixels/,
    );
    expect((await server.upload("")).error.message).toMatch(/empty/);
  });
});
