import { once } from "node:events";
import { createServer } from "node:http";
import { describe, expect, it, onTestFinished } from "vitest";
import { createComfyBackend } from "../create-comfy-backend.ts";

/** A server that answers these URLs, with a status where one is a number, and 404 for any other. */
async function serve(routes) {
  const asked = [];
  const server = createServer(({ url }, response) => {
    asked.push(url);
    const answer = routes[url] ?? 404;
    if (typeof answer === "number") response.writeHead(answer).end();
    else response.end(JSON.stringify(answer));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const backend = createComfyBackend({ url: `http://127.0.0.1:${server.address().port}` });
  onTestFinished(() => backend.close().then(() => void server.close()));
  return { library: backend.library, asked };
}

describe("a backend's library", () => {
  it("is empty on a server that has none of its routes", async () => {
    const { library } = await serve({});
    expect(await Promise.all([library.blueprints(), library.saved(), library.gallery()])).toEqual([[], [], []]);
  });

  it("describes each blueprint by its instance's subgraph, once, and leaves out one that is broken", async () => {
    const subgraphs = [{ id: "inner" }, { id: "outer", category: "Tools", outputs: [{ name: "out", type: "IMAGE" }] }];
    const { library, asked } = await serve({
      "/global_subgraphs": { a: { name: "Soften" }, b: { name: "Broken" } },
      "/global_subgraphs/a": { data: JSON.stringify({ nodes: [{ type: "outer" }], definitions: { subgraphs } }) },
      "/global_subgraphs/b": 500,
    });
    await library.blueprints();
    expect(await library.blueprints()).toEqual([
      { id: "a", name: "Soften", category: "Tools", inputs: [], outputs: [{ name: "out", type: "IMAGE" }] },
    ]);
    expect(asked.filter((url) => url.endsWith("/a"))).toHaveLength(1);
  });

  it("lists packs' examples after ComfyUI's own, and asks for no name that leaves its folder", async () => {
    const { library, asked } = await serve({
      "/templates/index.json": [{ title: "Image", templates: [{ name: "basic", mediaSubtype: "webp" }] }],
      "/workflow_templates": { "a pack": ["50% #1"] },
      "/api/workflow_templates/a%20pack/50%25%20%231.json": { nodes: [] },
    });
    const [own, example] = await library.gallery();
    expect(own).toMatchObject({ category: "Image", thumbnail: "basic-1.webp" });
    expect(await library.readExample(example)).toBe('{"nodes":[]}');
    const before = asked.length;
    await expect(library.readSaved("../comfy.settings.json")).rejects.toThrow("is not the name of a file");
    await expect(library.readThumbnail({ pack: "..", file: "view" })).rejects.toThrow("is not the name of a file");
    expect(asked).toHaveLength(before);
  });
});
