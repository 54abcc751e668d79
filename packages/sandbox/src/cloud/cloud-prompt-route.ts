import { randomUUID } from "node:crypto";
import { isJsonObject, type Prompt } from "@gesso/graph-core";
import type { FastifyInstance } from "fastify";
import type { Engine } from "../create-engine.ts";
import { checkPrompt, readPrompt, refusal } from "../queue/check-prompt.ts";
import { readBody } from "../routes/read-request.ts";
import type { Workspace } from "./workspace.ts";

/** Submitting. The server chooses the id, and the workspace's credit, policy and limit come before the prompt's faults. */
export function cloudPromptRoute(app: FastifyInstance, { catalog, files, queue }: Engine, workspace: Workspace): void {
  app.post("/prompt", async (request, reply) => {
    const body = readBody(request);
    if (body.prompt === undefined) return reply.code(400).send(refusal("no_prompt", "The request has no prompt."));
    const prompt = readPrompt(body.prompt);
    const gate = gateOf(workspace, prompt);
    if (gate) return reply.code(gate.status).send({ error: gate.error });
    const verdict = checkPrompt(prompt, { catalog, files, targets: undefined });
    if ("error" in verdict) return reply.code(400).send(verdict);

    const given = isJsonObject(body.extra_data) ? body.extra_data : {};
    const redacted = "api_key_comfy_org" in given && { api_key_comfy_org: "[REDACTED]" };
    const extra = { ...given, ...redacted, create_time: Date.now() };
    const job =
      queue.pending.length + (queue.running ? 1 : 0) < workspace.queueLimit &&
      queue.add({ id: randomUUID(), prompt, extra, outputs: verdict.outputs, bytes: String(request.body).length });
    if (!job) return reply.code(429).send({ error: { type: "QUEUE_LIMIT", message: "The queue is full." } });
    return { prompt_id: job.id, number: job.number, node_errors: verdict.node_errors };
  });
}

function gateOf({ billing, barredClasses }: Workspace, prompt: Prompt): { status: number; error: object } | null {
  if (billing) {
    return {
      status: billing === "NO_CREDIT" ? 402 : 429,
      error: { type: billing, message: "The account cannot pay." },
    };
  }
  const class_types = barredClasses.filter((name) => Object.values(prompt).some((node) => node.class_type === name));
  if (class_types.length === 0) return null;
  const message = "The workspace bars a provider.";
  return { status: 403, error: { type: "PARTNER_NODE_DISABLED", message, class_types, providers: [] } };
}
