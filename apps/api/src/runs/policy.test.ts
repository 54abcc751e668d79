import { loadWorkflow, parseJson } from "@gesso/graph-core";
import { bundledCatalog } from "@gesso/graph-core/bundled";
import { unzipSync } from "fflate";
import { expect, it } from "vitest";
import { startTestServer } from "../testing/start-test-server.ts";
import { node, swatch } from "../testing/workflows.ts";

it("refuses a text that the policy forbids, and sends one with its brand tokens filled in", async () => {
  const server = await startTestServer();
  const prompt = { ...swatch(), 3: node("PrimitiveString", { value: "plain" }) };
  await server.push("logo", {
    format: 1,
    id: "logo",
    title: "Logo",
    graph: loadWorkflow(prompt, bundledCatalog()).graph,
    params: [{ name: "words", type: "text", targets: [{ node: "3", input: "value" }] }],
    policy: { forbidden: ["blood"], tokens: { BRAND_BLUE: "cobalt" } },
  });

  const refused = await server.run("logo", { ref: "main", inputs: { words: "BLOOD red" } });
  expect([refused.status, refused.body.error.details]).toMatchObject([
    422,
    [{ param: "words", code: "forbidden_term" }],
  ]);

  const { body: run } = await server.run("logo", { ref: "main", inputs: { words: "a [BRAND_BLUE] key" } });
  const files = unzipSync((await server.request(`/v1/runs/${run.id}/artifact`)).bytes);
  expect(run.inputs.words).toBe("a [BRAND_BLUE] key");
  expect(parseJson(Buffer.from(files["prompt.json"]).toString())[3].inputs.value).toBe("a cobalt key");
});
