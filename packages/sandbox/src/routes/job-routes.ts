import { isJsonObject } from "@gesso/graph-core";
import type { FastifyInstance } from "fastify";
import { isJobId, type Job, type Outcome } from "../queue/job.ts";
import type { JobQueue } from "../queue/job-queue.ts";
import { readBody, readQuery } from "./read-request.ts";

const STATUSES = ["pending", "in_progress", "completed", "failed", "cancelled"];

/** A job that waits, runs or has ended. */
export type AnyJob = Job & { outcome?: Outcome };

/** `/api/jobs`: a view over the queue and the history, and canceling by id. */
export function jobRoutes(app: FastifyInstance, queue: JobQueue): void {
  const all = (): AnyJob[] =>
    [...queue.history.values(), ...(queue.running ? [queue.running] : []), ...queue.pending].reverse();
  const summary = (job: AnyJob) => summarize(job, job === queue.running);

  app.get("/api/jobs", async (request, reply) => {
    const query = readQuery(request);
    const wanted = query.get("status")?.split(",") ?? STATUSES;
    const offset = Number(query.get("offset"));
    const limit = query.has("limit") ? Number(query.get("limit")) : null;
    if (!wanted.every((status) => STATUSES.includes(status)) || !(offset >= 0 && (limit ?? 1) > 0)) {
      return reply
        .code(400)
        .send({ error: `Use a status from ${STATUSES.join(", ")}, and a positive limit and offset.` });
    }
    const matches = all()
      .map(summary)
      .filter((job) => wanted.includes(job.status));
    const end = offset + (limit ?? matches.length);
    return {
      jobs: matches.slice(offset, end),
      pagination: { offset, limit, total: matches.length, has_more: end < matches.length },
    };
  });

  app.get<{ Params: { id: string } }>("/api/jobs/:id", async ({ params }, reply) => {
    const job = all().find(({ id }) => id === params.id);
    if (!job) return reply.code(404).send({ error: "No job has this id." });
    if (!job.outcome) return summary(job);
    const { outputs, status } = job.outcome;
    return {
      ...summary(job),
      outputs,
      execution_status: status,
      workflow: { prompt: job.prompt, extra_data: job.extra },
    };
  });

  app.post<{ Params: { id: string } }>("/api/jobs/:id/cancel", async ({ params }) => ({
    cancelled: queue.cancel(params.id),
  }));
  app.post("/api/jobs/cancel", async (request, reply) => {
    const ids = readBody(request).job_ids;
    if (Array.isArray(ids) && ids.every(isJobId))
      return { cancelled: ids.map((id) => queue.cancel(id)).includes(true) };
    const invalid = Array.isArray(ids) ? ids.filter((id) => !isJobId(id)) : [];
    return reply.code(400).send({ error: "job_ids must be a list of lowercase UUIDs.", invalid_ids: invalid });
  });
}

/** A job as a list of jobs shows it. */
export function summarize(job: AnyJob, isRunning: boolean) {
  const messages = job.outcome?.status.messages ?? [];
  const [ending, last] = messages.at(-1) ?? [];
  const ended = ending === "execution_success" ? "completed" : ending === "execution_error" ? "failed" : "cancelled";
  const files = Object.entries(job.outcome?.outputs ?? {}).flatMap(([nodeId, output]) =>
    Object.entries(output).flatMap(([mediaType, items]) =>
      items.flatMap((item) => {
        const shown = typeof item === "string" ? { content: item } : item;
        return isJsonObject(shown) ? { ...shown, nodeId, mediaType } : [];
      }),
    ),
  );
  return {
    id: job.id,
    status: job.outcome ? ended : isRunning ? "in_progress" : "pending",
    priority: job.number,
    create_time: job.extra.create_time,
    execution_start_time: messages[0]?.[1].timestamp,
    execution_end_time: last?.timestamp,
    execution_error: ending === "execution_error" ? last : undefined,
    outputs_count: files.length,
    previewable_outputs_count: files.length,
    preview_output: files[0],
  };
}
