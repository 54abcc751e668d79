import { describe, expect, test } from "vitest";
import { startBackend } from "../../apps/api/src/testing/start-backend.ts";
import { mutate } from "../support/invite-person.ts";
import { browserTestsRun } from "./support/chromium.ts";
import { useApp } from "./support/use-app.ts";

const SCRIPT = '<script>localStorage.setItem("ran", location.href)</script>';
const SVG = `<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8">${SCRIPT}</svg>`;
const FILES = {
  "drawing.svg": SVG,
  "page.html": `<!doctype html><html>${SCRIPT}</html>`,
  "page.xml": `<?xml version="1.0"?><html xmlns="http://www.w3.org/1999/xhtml">${SCRIPT}</html>`,
  "disguised.png": SVG,
};
const NAMES = Object.keys(FILES);

/** A backend whose every job saves these files, and which serves each under the type that would let it run. */
async function startScriptedBackend() {
  const backend = await startBackend();
  const images = NAMES.map((filename) => ({ filename, subfolder: "", type: "output" }));
  backend.intercept = ({ url }, response) => {
    const name = NAMES.find((each) => url.includes(each));
    const type = FILES[name] === SVG ? "image/svg+xml" : "text/html";
    if (name) return response.writeHead(200, { "content-type": type }).end(FILES[name]);
    const [, job] = /\/history\/([\w-]+)/.exec(url) ?? [];
    const entry = { outputs: { 2: { images } }, status: { status_str: "success", completed: true, messages: [] } };
    return job && response.writeHead(200, { "content-type": "application/json" }).end(JSON.stringify({ [job]: entry }));
  };
  return backend;
}

/** Goes to a URL as a link would, and gives the address of a script that ran on that origin, if one did. */
async function visit(page, url) {
  await page.goto(url).catch((error) => expect(error.message).toContain("Download is starting"));
  const { origins } = await page.context().storageState();
  return origins.flatMap(({ localStorage }) => localStorage).find(({ name }) => name === "ran")?.value;
}

describe.runIf(browserTestsRun)("stored files in the browser", () => {
  const app = useApp();

  test("a script in an upload, an output or a backend's file runs by no address", async () => {
    const { gesso } = app;
    const backend = await startScriptedBackend();
    const call = (path, input) => mutate(gesso, path, input, gesso.token);
    await call("backends.add", { name: "studio", url: backend.url });
    const prompt = {
      1: { class_type: "EmptyImage", inputs: { width: 8, height: 8, batch_size: 1, color: 0 } },
      2: { class_type: "SaveImage", inputs: { filename_prefix: "a", images: ["1", 0] }, _meta: { title: SCRIPT } },
    };
    const file = await gesso.upload(JSON.stringify(prompt), "workflow.html");
    await call("registry.commit", { id: "scripted", file: file.id, message: "First" });
    const run = await gesso.run("scripted", { ref: "main" });
    const outputs = await Promise.all(run.outputs.map(async ({ url }) => String(await gesso.bytes(url))));
    expect(outputs).toEqual(Object.values(FILES));

    const urls = [
      ...run.outputs.flatMap(({ url }) => [url, `${url}?thumbnail=64`]),
      `/v1/runs/${run.id}/artifact`,
      ...["source", "template", "api"].map((format) => `/v1/templates/scripted/file?ref=main&format=${format}`),
    ];
    for (const [name, body] of Object.entries(FILES)) {
      const upload = await gesso.upload(body, name);
      urls.push(upload.url, `/v1/backends/studio/input?file=${name}`, `/v1/backends/studio/thumbnail?file=${name}`);
    }

    const page = await app.open();
    await page.goto(`/runs/${run.id}`);
    await page.getByRole("link", { name: "Download artifact" }).waitFor();
    // A second tab, since Chromium logs each script that it blocks.
    const tab = await page.context().newPage();
    for (const url of urls) {
      expect([url, (await gesso.request(url)).status]).toEqual([url, 200]);
      expect(await visit(tab, url)).toBeUndefined();
    }

    const unguarded = `${backend.url}/view?filename=drawing.svg`;
    expect(await visit(tab, unguarded), "the same bytes do run where nothing stops them").toBe(unguarded);
  });
});
