import type { FastifyInstance } from "fastify";
import type { Job } from "../queue/job.ts";
import type { JobQueue } from "../queue/job-queue.ts";
import { type AnyJob, summarize } from "../routes/job-routes.ts";
import { readQuery } from "../routes/read-request.ts";
import { cloudError } from "./cloud-error.ts";
import type { Workspace } from "./workspace.ts";

/** Jobs and the queue. Unlike ComfyUI, Comfy Cloud remembers a job that was canceled while it waited. */
export function cloudJobRoutes(app: FastifyInstance, queue: JobQueue, workspace: Workspace): void {
  const withdrawn = new Set<Job>();
  const reads = new Map<string, number>();
  const notFound = cloudError("NOT_FOUND", "No job has this id.");
  const running = () => (queue.running ? [queue.running] : []);
  const all = (): AnyJob[] =>
    [...queue.history.values(), ...withdrawn, ...running(), ...queue.pending].sort((a, b) => b.number - a.number);
  const find = (id: string) => {
    const count = reads.get(id) ?? 0;
    if (count >= workspace.unseenReads) return all().find((job) => job.id === id);
    reads.set(id, count + 1);
    return undefined;
  };
  const summary = (job: AnyJob) => {
    const entry = summarize(job, job === queue.running);
    const update_time = entry.execution_end_time ?? entry.create_time;
    return { ...entry, update_time, ...(withdrawn.has(job) && { status: "cancelled" }) };
  };

  app.get("/jobs", async (request) => {
    const jobs = all();
    const limit = Number(readQuery(request).get("limit") ?? 100);
    const pagination = { offset: 0, limit, total: jobs.length, has_more: jobs.length > limit };
    return { jobs: jobs.slice(0, limit).map(summary), pagination };
  });
  app.get<{ Params: { id: string } }>("/jobs/:id", async ({ params }, reply) => {
    const job = find(params.id);
    if (!job) return reply.code(404).send(notFound);
    const workflow = { prompt: job.prompt, extra_data: job.extra };
    return { ...summary(job), workflow, outputs: job.outcome?.outputs, execution_status: job.outcome?.status };
  });
  app.post<{ Params: { id: string } }>("/jobs/:id/cancel", async ({ params }, reply) => {
    const job = find(params.id);
    if (!job) return reply.code(404).send(notFound);
    if (queue.pending.includes(job)) withdrawn.add(job);
    return { cancelled: queue.cancel(job.id) };
  });

  const item = (job: Job, at: number) => [
    at + 1,
    job.id,
    job.prompt,
    job.outputs,
    { create_time: job.extra.create_time },
  ];
  app.get("/queue", async () => ({ queue_running: running().map(item), queue_pending: queue.pending.map(item) }));
}
