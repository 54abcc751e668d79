import { once } from "node:events";
import { createServer } from "node:http";
import { PassThrough } from "node:stream";
import { expect, onTestFinished, test } from "vitest";
import { answer, fakeComfy, localFile } from "../testing/fake-comfy.ts";

async function taking() {
  const fake = await fakeComfy();
  fake.routes["POST /upload/image"] = () => ({ name: "a.png" });
  return { fake, backend: fake.client() };
}

test("a file that the backend has is not even opened, unless its copy is cut short", async () => {
  const { fake, backend } = await taking();
  fake.routes["HEAD /view"] = answer(200, "", { "content-length": 6 });
  expect(await backend.sendInput({ name: "a.png", size: 6, open: () => expect.unreachable() })).toBe("a.png");
  expect(fake.lines()).toEqual(["HEAD /view"]);
  await backend.sendInput(localFile("a.png", "more pixels"));
  expect(fake.count("POST /upload/image")).toBe(1);
});

test("sends of one file at the same time share an upload, and a failed one is not remembered", async () => {
  const { fake, backend } = await taking();
  const send = () => backend.sendInput(localFile("a.png", "pixels"));
  const accept = fake.routes["POST /upload/image"];
  fake.routes["POST /upload/image"] = answer(500);
  expect(await Promise.allSettled([send(), send()])).toMatchObject(Array(2).fill({ status: "rejected" }));
  fake.routes["POST /upload/image"] = accept;
  expect(await Promise.all([send(), send(), send()])).toEqual(Array(3).fill("a.png"));
  expect(fake.count("POST /upload/image")).toBe(2);
});

test("an upload's first bytes arrive before its last are read", async () => {
  const source = new PassThrough();
  const server = createServer(async (request, response) => {
    for await (const chunk of request) if (chunk.includes("first")) source.end("last");
    response.writeHead(request.method === "HEAD" ? 404 : 200).end('{"name":"a.png"}');
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close());
  source.write("first");
  const backend = (await fakeComfy()).client({ url: `127.0.0.1:${server.address().port}` });
  expect(await backend.sendInput({ name: "a.png", size: 9, open: async () => source })).toBe("a.png");
});

test.each([
  ["is shorter than it says", { ...localFile("a.png", "pixels"), size: 7 }],
  ["is longer than it says", { ...localFile("a.png", "pixels"), size: 5 }],
  ["cannot be opened", { ...localFile("a.png", "pixels"), open: () => Promise.reject(new Error("gone")) }],
])("a file that %s is never stored, and the backend is not blamed", async (_name, file) => {
  const { fake, backend } = await taking();
  await expect(backend.sendInput(file)).rejects.toMatchObject({ code: "file_missing" });
  expect(fake.count("POST")).toBe(0);
});

test("an input is looked at in the folder that its value names", async () => {
  const { fake, backend } = await taking();
  expect(await backend.inspectInput("a.png")).toBe("missing");
  fake.routes["HEAD /view"] = answer(200, "", { "content-length": 6, etag: '"1"' });
  expect(await backend.inspectInput("sub\\b.png [output]")).toEqual({ size: 6, stamp: '"1" 6' });
  expect(fake.requests[1].url.search).toBe("?filename=b.png&subfolder=sub&type=output");
  expect(await backend.inspectInput("/srv/b.png")).toBe("unknown");
});
