import { exportWorkflow, loadWorkflow, parseJson } from "@gesso/graph-core";
import { bundledCatalog } from "@gesso/graph-core/bundled";
import { unzipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { startTestServer } from "../testing/start-test-server.ts";
import { node, swatch } from "../testing/workflows.ts";

/** An editor file whose colour comes from a number that is set to increment. */
function counting(start) {
  const prompt = { ...swatch({ color: ["3", 0] }), 3: node("PrimitiveInt", { value: start }) };
  const { graph } = loadWorkflow(prompt, bundledCatalog());
  graph.nodes[3].inputs.value.control = "increment";
  return exportWorkflow(graph, bundledCatalog());
}

async function recordOf(server, { body: run }) {
  const files = unzipSync((await server.request(`/v1/runs/${run.id}/artifact`)).bytes);
  const [prompt, manifest] = ["prompt.json", "manifest.json"].map((name) =>
    parseJson(Buffer.from(files[name]).toString()),
  );
  return { sent: prompt[3].inputs.value, manifest };
}

describe("a number set to increment", () => {
  it("counts a revision's runs, also when they come at once, and each is on record", async () => {
    const server = await startTestServer();
    await server.push("count", counting(10), { suggest: false });
    const runs = await Promise.all([1, 2, 3].map(() => server.run("count", { ref: "main" })));
    const records = await Promise.all(runs.map((run) => recordOf(server, run)));
    expect(records.map(({ sent }) => sent).sort()).toEqual([10, 11, 12]);
    for (const { sent, manifest } of records)
      expect(manifest.resolved).toEqual([{ node: "3", input: "value", value: sent }]);
    for (const { body } of runs) {
      const { id } = await server.api.assets.refinish.mutate({ id: body.id, ref: "main" });
      expect((await server.ended(id)).outputs).toMatchObject([{ sha256: body.outputs[0].sha256 }]);
    }

    await server.push("count", counting(50), { suggest: false });
    expect((await recordOf(server, await server.run("count", { ref: "main" }))).sent).toBe(50);
  });

  it("stays at the caller's value once it is a parameter", async () => {
    const server = await startTestServer();
    await server.push("count", counting(10), { mappings: ["color=3.value"] });
    const sent = async (inputs) => (await recordOf(server, await server.run("count", { ref: "main", inputs }))).sent;
    expect([await sent({}), await sent({}), await sent({ color: 7 })]).toEqual([10, 10, 7]);
  });
});
