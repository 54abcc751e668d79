import { formatTemplate } from "@gesso/templates";
import { describe, expect, it } from "vitest";
import { startDraft, withValue } from "../testing/drafts.ts";
import { startBackend } from "../testing/start-backend.ts";
import { startTestServer } from "../testing/start-test-server.ts";
import { node, picture, SMALL } from "../testing/workflows.ts";

describe("a draft's run", () => {
  it("is recorded with its exact template, and leaves no revision, template or picture in the registry", async () => {
    const { api, drafts, opened, ended, request } = await startDraft();
    for (const id of ["text-to-image", "never-committed"]) {
      const template = { ...withValue(opened.template, 5, "cfg", 3), id };
      const run = await ended((await drafts.run.mutate({ template, inputs: SMALL })).id);
      expect(run).toMatchObject({ status: "succeeded", draft: true, template: id, version: null });
      const { manifest } = await api.runs.get.query({ id: run.id });
      const size = Buffer.byteLength(formatTemplate(template));
      expect(manifest.draft).toBe(true);
      expect(manifest.files).toContainEqual(expect.objectContaining({ path: "template.gesso.json", size }));
      expect((await request(`/v1/runs/${run.id}/artifact`)).bytes.includes("template.gesso.json")).toBe(true);
      expect((await request(`/v1/templates/${id}?ref=${run.revision}`)).status).toBe(404);
      await expect(api.registry.approve.mutate({ id, ref: run.revision })).rejects.toThrow(/no (branch|template)/);
    }
    const { items } = await api.registry.list.query({});
    expect(items.map(({ id }) => id)).not.toContain("never-committed");
    expect(items.map(({ latestOutput }) => latestOutput).filter(Boolean)).toEqual([]);
  });

  it("passes the same screen, policy and validation as any other", async () => {
    const { api, drafts, opened } = await startDraft();
    const { template } = opened;
    const refusals = [
      [withValue(template, 7, "filename_prefix", `sk-proj-${"aB3dE5gH7jK9mN1pQ".repeat(3)}`), {}, "secret_found"],
      [{ ...template, policy: { forbidden: ["dragon"] } }, { prompt: "a dragon" }, "invalid_inputs"],
      [withValue(template, 5, "sampler_name", "no_such"), {}, "invalid_on_backend"],
      [{ ...template, outputs: [] }, {}, "invalid_template"],
    ];
    for (const [draft, inputs, code] of refusals)
      await expect(drafts.run.mutate({ template: draft, inputs })).rejects.toMatchObject({ data: { code } });
    expect((await api.runs.list.query({})).items).toEqual([]);
  });

  it("takes the file that a node holds, whether it is a parameter's or was sent to another backend", async () => {
    const backend = await startBackend();
    const server = await startTestServer({ comfy: [backend.url] });
    const [{ name }] = await server.api.backends.names.query();
    const loads = {
      1: node("LoadImage", { image: "cat.png" }),
      2: node("SaveImage", { filename_prefix: "a", images: ["1", 0] }),
    };
    await server.push("loads", loads, { suggest: false, mappings: ["photo=1.image"] });
    const { api, drafts, opened, ended, request, upload } = await startDraft({ server, id: "loads" });
    const run = async (template) => ended((await drafts.run.mutate({ template, backend: name })).id);
    const input = (file) => request(`/v1/backends/${encodeURIComponent(name)}/input?file=${file}`);

    await expect(run(opened.template)).rejects.toThrow(/LoadImage \(#1\) · image: .* has no file "cat.png"/);
    expect([(await input("cat.png")).status, (await input("cat.png&quiet=true")).status]).toEqual([404, 204]);
    const form = new FormData();
    form.append("image", new Blob([await picture(24, 12)]), "cat.png");
    await fetch(`${backend.url}/upload/image`, { method: "POST", body: form });
    const held = await run(opened.template);
    expect(held.outputs).toMatchObject([{ width: 24 }]);
    expect((await api.runs.get.query({ id: held.id })).inputFiles).toMatchObject([{ name: "cat.png" }]);
    expect((await input("cat.png")).headers.get("content-security-policy")).toContain("sandbox");

    const { value } = await api.backends.sendFile.mutate({
      name: "sandbox",
      upload: (await upload(await picture())).id,
    });
    expect(value).toMatch(/^\w+\.gesso-[0-9a-f]{64}\.png$/);
    for (const kept of [value, "cat.png"]) {
      const { id } = await api.backends.keepFile.mutate({ name, value: kept });
      expect((await request(`/v1/files/${id}`)).bytes).toEqual((await input(kept)).bytes);
    }
    expect((await run({ ...withValue(opened.template, 1, "image", value), params: [] })).outputs).toMatchObject([
      { width: 40 },
    ]);
  });
});
