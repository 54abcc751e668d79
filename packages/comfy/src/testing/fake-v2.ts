import { randomUUID } from "node:crypto";
import { answer, fakeComfy } from "./fake-comfy.ts";

/** A route that gives an error of Comfy API v2. */
export const v2Error = (status, code, message = "No.") => answer(status, { error: { code, message, details: null } });

/** A Comfy API v2 server that a test scripts by hand. A job stays `running` until the test changes it in `jobs`. */
export async function fakeV2() {
  const fake = await fakeComfy({ socket: false, kind: "api-v2" });
  const idIn = ({ url }) => url.pathname.split("/")[4];
  const notFound = v2Error(404, "not_found");
  return Object.assign(fake, {
    jobs: new Map(),
    assets: new Set(),
    streams: [],
    accept({ body }) {
      const job = { id: randomUUID(), status: "running", outputs: [], metadata: JSON.parse(body).metadata };
      fake.jobs.set(job.id, job);
      return job;
    },
    routes: {
      "POST /api/v2/jobs/": (request, response) => fake.jobs.get(idIn(request)) ?? notFound(request, response),
      "POST /api/v2/jobs": (request, response) => answer(201, fake.accept(request))(request, response),
      "GET /api/v2/jobs/": (request, response) => {
        if (!request.line.endsWith("/events")) return fake.jobs.get(idIn(request)) ?? notFound(request, response);
        response.writeHead(200, { "content-type": "text/event-stream" }).flushHeaders();
        fake.streams.push(response);
      },
      "GET /api/v2/jobs": () => ({ jobs: [...fake.jobs.values()] }),
      "POST /api/v2/assets": () => ({ id: [...fake.assets.add(randomUUID())].at(-1) }),
      "GET /api/v2/assets/": (request, response) => (fake.assets.has(idIn(request)) ? {} : notFound(request, response)),
    },
  });
}
