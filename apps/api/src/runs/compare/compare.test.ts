import { Readable } from "node:stream";
import fc from "fast-check";
import sharp from "sharp";
import { describe, expect, it } from "vitest";
import { addApp } from "../../testing/apps.ts";
import { answer, artifactOf, startPool } from "../../testing/pools.ts";
import { picture } from "../../testing/workflows.ts";
import { markedPieces, withoutRunMarks } from "../run-mark.ts";

async function reproduce({ api, ended }, id) {
  const again = await api.runs.reproduce.mutate({ id });
  await ended(again.id);
  return api.runs.compare.query({ before: id, after: again.id });
}

/** Makes a backend give other bytes for every output. */
function serve(backend, make) {
  backend.intercept = ({ url }, response) => url.startsWith("/view") && Boolean(response.end(make(url)));
}

describe("reproducing a run", () => {
  it("sends the same prompt past both caches, whatever has become of the template, and finds it identical", async () => {
    const { server, run } = await startPool([{}, {}]);
    const first = await run({ prompt: "a {red|green|blue|gold} key" }, { backend: "gpu-2" });
    const { prompt } = (await server.request("/v1/templates/text-to-image")).body;
    prompt[5].inputs.sampler_name = "heun";
    await server.push("text-to-image", prompt);
    await server.api.registry.approve.mutate({ id: "text-to-image" });

    const { after, ...comparison } = await reproduce(server, first.id);
    expect(comparison).toMatchObject({ verdict: "identical", score: 1, inputs: [], graph: [], environment: [] });
    expect(after).toMatchObject({ reproduces: first.id, cached: false, backend: "gpu-2", revision: first.revision });
    expect(comparison.nodes.find(({ node }) => node === "5")).toMatchObject({ after: expect.any(Number) });
    const sent = async ({ id }) => withoutRunMarks((await artifactOf(server, id))["prompt.json"]);
    expect(await sent(after)).toBe(await sent(first));
  });

  it("scores a picture that is nearly the same, and names what changed in the environment", async () => {
    const { server, backends, run } = await startPool();
    const first = await run();
    const { bytes } = await server.request(first.outputs[0].url);
    const [nudged, inverted] = [await sharp(bytes).linear(1, 2).toBuffer(), await sharp(bytes).negate().toBuffer()];
    let picture = nudged;
    await backends[0].stop();
    backends[0].intercept = ({ url }, response) =>
      url === "/system_stats"
        ? answer(response, 200, { system: { pytorch_version: "9.9" } })
        : url.startsWith("/view") && Boolean(response.end(picture));
    await backends[0].start();
    const similar = await reproduce(server, first.id);
    expect([similar.verdict, similar.score > 0.9 && similar.score < 1]).toEqual(["similar", true]);
    expect(similar.environment).toContainEqual(expect.objectContaining({ subject: "PyTorch", to: "9.9" }));
    picture = inverted;
    expect((await reproduce(server, first.id)).verdict).toBe("different");
  });

  it("compares other files by their bytes, but for the run's own mark", async () => {
    const { server, backends, run } = await startPool();
    let sound = "tick";
    serve(
      backends[0],
      (url) => `${sound} ${new URL(url, "http://x").searchParams.get("filename").replace(/_\d+_.*/, "")}`,
    );
    const first = await run();
    const same = await reproduce(server, first.id);
    expect([same.verdict, same.after.outputs[0].sha256 === first.outputs[0].sha256]).toEqual(["identical", false]);
    sound = "tock";
    expect(await reproduce(server, first.id)).toMatchObject({ verdict: "different", score: null });
  });

  it("sends its input files again to a backend that has lost them", async () => {
    const { server, backends } = await startPool();
    const { body: first } = await server.run("resize-image", {
      inputs: { image: (await server.upload(await picture())).id },
    });
    await backends[0].stop();
    await backends[0].start();
    expect((await reproduce(server, first.id)).verdict).toBe("identical");
  });

  it("is refused while the run goes on, and never falls back to the sandbox", async () => {
    const { server, start } = await startPool([{ stepMs: 20 }]);
    const id = await start({ steps: 5000 });
    await expect(server.api.runs.reproduce.mutate({ id })).rejects.toThrow(/still/);
    await server.api.runs.cancel.mutate({ id });
    await server.ended(id);
    await server.api.backends.remove.mutate({ name: "gpu-1" });
    await expect(server.api.runs.reproduce.mutate({ id })).rejects.toThrow(/was removed/);
  });
});

describe("comparing two runs", () => {
  it("gives their inputs, graph and pictures, also across templates", async () => {
    const { server, run } = await startPool();
    const [before, after] = [
      await run({ seed: 1 }),
      await run({ seed: 1, steps: 3, prompt: "a quite different thing" }),
    ];
    const { inputs, graph, outputs } = await server.api.runs.compare.query({ before: before.id, after: after.id });
    expect(inputs).toContainEqual({ name: "steps", from: "2", to: "3" });
    expect(graph.map(({ input }) => input).sort()).toEqual(["steps", "text"]);
    expect((await server.request(outputs[0].difference)).headers.get("content-type")).toBe("image/png");

    const { body: other } = await server.run("resize-image", {
      inputs: { image: (await server.upload(await picture())).id },
    });
    const across = await server.api.runs.compare.query({ before: before.id, after: other.id });
    expect([across.verdict, across.graph.some(({ type }) => type === "removed")]).toEqual(["different", true]);
  });
});

describe("tracing a file", () => {
  it("finds the run that made it, by its bytes or else by its mark, among the caller's own", async () => {
    const { server, run } = await startPool();
    const made = await run({ seed: 1 });
    await run({ seed: 1 });
    const { bytes } = await server.request(made.outputs[0].url);
    const find = async (body, as = server, name = "") =>
      (await as.request(`/v1/runs/find?name=${name}`, { method: "POST", body })).body;
    expect(await find(bytes)).toMatchObject({ exact: true, run: { id: made.id } });
    expect(await find(Buffer.concat([bytes, Buffer.from("edited")]))).toMatchObject({
      exact: false,
      run: { id: made.id },
    });
    expect((await find(await picture(), server, `key_run-${made.id.slice(-10)}_00001_.png`)).run.id).toBe(made.id);
    expect(await find(await picture())).toEqual({ exact: false, run: null });
    expect(await find(bytes, await addApp(server))).toEqual({ exact: false, run: null });
  });

  it("sees every mark, wherever a stream is cut", async () => {
    const part = fc.constantFrom("_run-0123456789", "_run-abcdefabcd-12", "_run-", "ÿ", "x".repeat(30));
    const property = fc.asyncProperty(fc.array(part), fc.integer({ min: 1, max: 50 }), async (parts, size) => {
      const whole = parts.join("");
      const chunks = (whole.match(new RegExp(`.{1,${size}}`, "g")) ?? []).map((each) => Buffer.from(each, "latin1"));
      const pieces = await Readable.from(markedPieces(Readable.from(chunks))).toArray();
      expect([pieces.join(""), pieces.map(withoutRunMarks).join("")]).toEqual([whole, withoutRunMarks(whole)]);
    });
    await fc.assert(property, { seed: 8, numRuns: 300 });
  });
});
