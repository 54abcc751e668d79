import contentDisposition from "content-disposition";
import type { FastifyRequest } from "fastify";
import { z } from "zod";
import { requireCaller } from "../access/authenticate.ts";
import { sendEventStream } from "../http/event-stream.ts";
import type { Routes } from "../http/rest.ts";
import { binary, errors, originOf, pageOf } from "../http/rest.ts";
import { addressOf, refSchema } from "../registry/resolve.ts";
import { artifactZip } from "./artifact-zip.ts";
import { cancelRunFor } from "./cancel-run.ts";
import { createRun } from "./create-run.ts";
import { hideInEvent } from "./hide-backend.ts";
import { listRuns, listRunsSchema } from "./list-runs.ts";
import { requireRun } from "./run-access.ts";
import { runRequestSchema } from "./run-request.ts";
import { hasEnded } from "./status.ts";
import { getRunFor, runSchema } from "./view-run.ts";
import { waitForRun, watchRun } from "./watch-run.ts";

const MAX_WAIT_SECONDS = 600;

const params = z.object({ id: z.string() });
const prefer = z
  .string()
  .optional()
  .describe(`\`wait=N\` holds the reply until the run ends, for up to N seconds (${MAX_WAIT_SECONDS} at most).`);

function waitMs(header: string | undefined): number {
  const match = /(?:^|[,;])\s*wait\b(?:\s*=\s*"?(\d+))?/i.exec(header ?? "");
  return match ? Math.min(Number(match[1] ?? 60), MAX_WAIT_SECONDS) * 1000 : 0;
}

/** Runs, for apps. */
export const runRoutes: Routes = async (app, { deps }) => {
  async function showRun(request: FastifyRequest, id: string, wait = 0) {
    if (wait > 0) {
      await waitForRun(deps, id, wait);
      if (!(await request.isStillAllowed())) requireCaller(null);
    }
    return getRunFor(deps, request.caller, { id, origin: originOf(request) });
  }

  app.post(
    "/templates/:id/runs",
    {
      config: { role: "author", scope: "run" },
      schema: {
        operationId: "createRun",
        summary: "Run a template",
        description:
          "Bad inputs are 422, with each offending parameter in `details`. With no backend up, the answer is 503.",
        params,
        headers: z.looseObject({
          prefer,
          "idempotency-key": z
            .string()
            .min(1)
            .max(255)
            .optional()
            .describe("Repeating a key returns the first run, with status 200."),
        }),
        querystring: z.object({ ref: refSchema.optional().describe("The same as `ref` in the body.") }),
        body: runRequestSchema,
        response: { 200: runSchema, 201: runSchema, ...errors(400, 404, 409, 410, 413, 422, 503) },
      },
    },
    async (request, reply) => {
      const { headers, body } = request;
      const { id, replayed } = await createRun(deps, request.caller, {
        ...body,
        ...addressOf(request.params.id, request.query.ref, body.ref),
        idempotencyKey: headers["idempotency-key"],
      });
      const run = await showRun(request, id, waitMs(headers.prefer));
      return reply
        .code(replayed ? 200 : 201)
        .header("location", `/v1/runs/${id}`)
        .send(run);
    },
  );

  app.get(
    "/runs",
    {
      config: { role: "viewer", scope: "run" },
      schema: {
        operationId: "listRuns",
        summary: "List runs, newest first",
        querystring: listRunsSchema,
        response: { 200: pageOf(runSchema), ...errors(422) },
      },
    },
    (request) => listRuns(deps, request.caller, { ...request.query, origin: originOf(request) }),
  );

  app.get(
    "/runs/:id",
    {
      config: { role: "viewer", scope: "run" },
      schema: {
        operationId: "getRun",
        summary: "Get a run",
        params,
        headers: z.looseObject({ prefer }),
        response: { 200: runSchema, ...errors(404) },
      },
    },
    async (request) => {
      const wait = waitMs(request.headers.prefer);
      if (wait > 0) await requireRun(deps.db, request.caller, request.params.id);
      return showRun(request, request.params.id, wait);
    },
  );

  app.post(
    "/runs/:id/cancel",
    {
      config: { role: "author", scope: "run" },
      schema: {
        operationId: "cancelRun",
        summary: "Cancel a run",
        description: "Safe to repeat. A run that has ended stays as it is.",
        params,
        response: { 200: runSchema, ...errors(400, 404) },
      },
    },
    async (request) => {
      await cancelRunFor(deps, request.caller, request.params.id);
      return showRun(request, request.params.id);
    },
  );

  app.get(
    "/runs/:id/events",
    {
      exposeHeadRoute: false,
      config: { role: "viewer", scope: "run" },
      schema: {
        operationId: "streamRunEvents",
        summary: "Follow a run",
        description:
          "Server-sent events: `status`, `waiting`, `cached`, `node`, `progress`, `preview` and `output`. The stream closes after the last `status`.",
        params,
        headers: z.looseObject({
          "last-event-id": z
            .string()
            .regex(/^\d{0,9}$/)
            .optional()
            .describe("Resumes after this event."),
        }),
        response: {
          200: binary("The events.", "text/event-stream"),
          204: z.undefined().describe("The run has ended, and there is nothing after that event."),
          ...errors(404, 422),
        },
      },
    },
    async ({ caller, params: { id }, headers }, reply) => {
      const after = Number(headers["last-event-id"] ?? 0);
      const run = await requireRun(deps.db, caller, id);
      if (hasEnded(run.status) && after >= run.eventCount) return reply.code(204).send();
      return sendEventStream(reply, deps.stopping, async function* (signal) {
        for await (const { number, event } of watchRun(deps, id, { after, signal }))
          yield { number, event: caller.role === "app" ? hideInEvent(event) : event };
      });
    },
  );

  app.get(
    "/runs/:id/artifact",
    {
      config: { role: "viewer", scope: "run" },
      schema: {
        operationId: "getRunArtifact",
        summary: "Download a run's artifact",
        description:
          "A zip of `manifest.json`, `prompt.json`, `events.jsonl`, `inputs/` and `outputs/`, and after a pipeline `sources/`, `exports/` and `gates/`. 409 until the run has ended.",
        params,
        response: { 200: binary("The zip.", "application/zip"), ...errors(404, 409, 410) },
      },
    },
    async ({ caller, params: { id } }, reply) => {
      const zip = await artifactZip(deps, caller, id);
      return reply
        .type("application/zip")
        .header("content-disposition", contentDisposition(`${id}.zip`))
        .send(zip);
    },
  );
};
