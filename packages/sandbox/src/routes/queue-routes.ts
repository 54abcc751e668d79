import { randomUUID } from "node:crypto";
import { isJsonObject } from "@gesso/graph-core";
import type { FastifyInstance } from "fastify";
import type { Engine } from "../create-engine.ts";
import { checkPrompt, readPrompt, refusal, swapRetired } from "../queue/check-prompt.ts";
import { type EndedJob, isJobId, type Job } from "../queue/job.ts";
import { readBody, readQuery } from "./read-request.ts";

/** Submitting, the queue, the history and interrupts. */
export function queueRoutes(app: FastifyInstance, { catalog, files, queue, log }: Engine): void {
  app.post("/prompt", async (request, reply) => {
    log.write("got prompt");
    const body = readBody(request);
    const id = body.prompt_id ?? randomUUID();
    if (body.prompt === undefined) return reply.code(400).send(refusal("no_prompt", "The request has no prompt."));
    if (!isJobId(id)) return reply.code(400).send(refusal("invalid_prompt_id", "prompt_id must be a lowercase UUID."));
    const prompt = swapRetired(readPrompt(body.prompt), catalog);
    const targets = Array.isArray(body.partial_execution_targets) ? body.partial_execution_targets : undefined;
    const verdict = checkPrompt(prompt, { catalog, files, targets });
    if ("error" in verdict) return reply.code(400).send(verdict);

    // Partner keys would otherwise be readable in the queue and the history.
    const { api_key_comfy_org, auth_token_comfy_org, ...extra } = isJsonObject(body.extra_data) ? body.extra_data : {};
    if (typeof body.client_id === "string") extra.client_id = body.client_id;
    extra.create_time = Date.now();
    const job = queue.add({ id, prompt, extra, outputs: verdict.outputs, bytes: String(request.body).length });
    if (!job)
      return reply.code(429).send(refusal("queue_full", "The sandbox's queue is full. Wait for some jobs to end."));
    return { prompt_id: id, number: job.number, node_errors: verdict.node_errors };
  });
  app.get("/prompt", async () => queue.status);

  app.get("/queue", async () => ({
    queue_running: queue.running ? [queueItem(queue.running)] : [],
    queue_pending: queue.pending.map(queueItem),
  }));
  app.post("/queue", async (request, reply) => {
    const body = readBody(request);
    queue.dequeue((job) => body.clear === true || (Array.isArray(body.delete) && body.delete.includes(job.id)));
    return reply.send();
  });
  app.post("/interrupt", async (request, reply) => {
    const id = readBody(request).prompt_id;
    if (!id || id === queue.running?.id) queue.interrupt();
    return reply.send();
  });

  app.get("/history", async (request) =>
    history(queue.history.values().slice(-Number(readQuery(request).get("max_items")))),
  );
  app.get<{ Params: { id: string } }>("/history/:id", async ({ params }) => {
    const job = queue.history.get(params.id);
    return history(job ? [job] : []);
  });
  app.post("/history", async (request, reply) => {
    const body = readBody(request);
    const ids = body.clear === true ? queue.history.keys() : body.delete;
    for (const id of Array.isArray(ids) ? ids : []) queue.history.delete(String(id));
    return reply.send();
  });
}

function queueItem(job: Job): unknown[] {
  return [job.number, job.id, job.prompt, job.extra, job.outputs];
}

function history(jobs: EndedJob[]): object {
  const meta = (node: string) => [node, { node_id: node, display_node: node, parent_node: null, real_node_id: node }];
  const entry = ({ outcome, ...job }: EndedJob) => ({
    prompt: queueItem(job),
    ...outcome,
    meta: Object.fromEntries(Object.keys(outcome.outputs).map(meta)),
  });
  return Object.fromEntries(jobs.map((job) => [job.id, entry(job)]));
}
