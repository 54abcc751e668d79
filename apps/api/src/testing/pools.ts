import { bundledCatalog } from "@gesso/graph-core/bundled";
import { unzipSync } from "fflate";
import { expect } from "vitest";
import { startBackend } from "./start-backend.ts";
import { startTestServer } from "./start-test-server.ts";
import { SMALL } from "./workflows.ts";

/** The bundled catalog as a server with these checkpoints would give it. */
export function withCheckpoints(...options) {
  const { classes } = bundledCatalog();
  const loader = classes.CheckpointLoaderSimple;
  return {
    listsFiles: true,
    classes: { ...classes, CheckpointLoaderSimple: { ...loader, inputs: [{ ...loader.inputs[0], options }] } },
  };
}

/** A catalog in which every text-to-image prompt has a paid node. */
export function withPaidSampler(catalog) {
  return { ...catalog, classes: { ...catalog.classes, KSampler: { ...catalog.classes.KSampler, paid: true } } };
}

export const submits = (backend) => backend.requests.filter((request) => request === "POST /prompt").length;
export const until = (read) => expect.poll(read, { timeout: 15_000, interval: 20 });

/** Answers an intercepted request with JSON. */
export const answer = (response, status, body) =>
  Boolean(response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(body)));

/** A server with a backend for each set of options, and short ways to run text-to-image on it. */
export async function startPool(each = [{}], { env = {} } = {}) {
  const backends = [];
  const server = await startTestServer({ env });
  for (const [index, options] of each.entries()) {
    const backend = await startBackend({ catalog: withCheckpoints("a.ckpt", "b.ckpt"), ...options });
    backend.name = `gpu-${index + 1}`;
    await server.api.backends.add.mutate({ url: backend.url, name: backend.name });
    backends.push(backend);
  }
  const ask = (inputs, more) => ({ inputs: { ...SMALL, model: "a.ckpt", ...inputs }, ...more });
  return {
    server,
    backends,
    /** Gives the ended run. */
    run: async (inputs, more, as = server) => (await as.run("text-to-image", ask(inputs, more))).body,
    /** Gives the id of a run that goes on. */
    start: async (inputs, more, as = server) => (await as.run("text-to-image", ask(inputs, more), {})).body.id,
    detail: (id) => server.api.runs.get.query({ id }),
    /** Resolves once a backend has begun a run's job. */
    async isSampling(id) {
      const { body } = await fetch(`${server.url}/v1/runs/${id}/events`, {
        headers: { authorization: `Bearer ${server.token}` },
      });
      let heard = "";
      for await (const chunk of body) {
        heard += Buffer.from(chunk);
        if (heard.includes('"title":"KSampler"') || heard.includes("event: progress")) return;
      }
      throw new Error(`${id} ended before it sampled: ${heard}`);
    },
  };
}

/** The files of a run's artifact, as text. */
export async function artifactOf(as, id) {
  const files = unzipSync((await as.request(`/v1/runs/${id}/artifact`)).bytes);
  return Object.fromEntries(Object.entries(files).map(([path, bytes]) => [path, Buffer.from(bytes).toString()]));
}

/** Puts a job straight into a backend's queue, as an artist at its own page would. Gives the job's id. */
export async function queueForeignJob(server, backend, steps) {
  const { prompt } = (await server.request("/v1/templates/text-to-image")).body;
  prompt[1].inputs.ckpt_name = "a.ckpt";
  Object.assign(prompt[4].inputs, { width: 64, height: 64 });
  prompt[5].inputs.steps = steps;
  return (await (await fetch(`${backend.url}/prompt`, { method: "POST", body: JSON.stringify({ prompt }) })).json())
    .prompt_id;
}
