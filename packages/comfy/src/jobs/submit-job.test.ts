import { expect, test } from "vitest";
import { answer, fakeComfy, job } from "../testing/fake-comfy.ts";

const prompt = { 14: { class_type: "LoraLoader", inputs: {}, _meta: { title: "Load LoRA" } } };
const extra_info = { input_name: "lora_name", received_value: "a.safetensors", input_config: [["b.safetensors"]] };
const node_errors = { 14: { errors: [{ type: "value_not_in_list", extra_info }] } };
const finding = {
  severity: "error",
  code: "value_not_in_list",
  node: "14",
  input: "lora_name",
  message: 'Load LoRA (#14) · lora_name: "a.safetensors" is not on the backend. It has "b.safetensors".',
};

test("sends seeds exactly, inputs for every node, and a workflow only if there is one", async () => {
  const fake = await fakeComfy();
  const backend = fake.client();
  await backend.submit(job({ 1: { class_type: "A", inputs: { seed: 2n ** 64n - 1n } }, 2: { class_type: "B" } }));
  await backend.submit({ ...job(), workflow: { nodes: [] } });
  expect(fake.requests[0].body).toContain('{"seed":18446744073709551615}},"2":{"class_type":"B","inputs":{}}');
  expect(fake.requests[0].body).not.toContain("extra_data");
  expect(JSON.parse(fake.requests[1].body).extra_data).toEqual({ extra_pnginfo: { workflow: { nodes: [] } } });
});

test("returns the backend's id when it ignores ours", async () => {
  const fake = await fakeComfy();
  fake.routes["POST /prompt"] = () => ({ prompt_id: "theirs" });
  expect(await fake.client().submit(job())).toBe("theirs");
});

test("a refusal gives findings in the artist's words", async () => {
  const fake = await fakeComfy();
  fake.routes["POST /prompt"] = answer(400, { error: { type: "prompt_outputs_failed_validation" }, node_errors });
  await expect(fake.client().submit(job(prompt))).rejects.toMatchObject({
    code: "invalid_prompt",
    findings: [finding],
  });
});

test("a prompt accepted in part is canceled and refused", async () => {
  const fake = await fakeComfy();
  fake.routes["POST /prompt"] = () => ({ prompt_id: "half", node_errors });
  fake.routes["POST /api/jobs/half/cancel"] = () => ({ cancelled: true });
  await expect(fake.client().submit(job(prompt))).rejects.toMatchObject({
    code: "invalid_prompt",
    findings: [finding],
  });
  expect(fake.lines()).toContain("POST /api/jobs/half/cancel");
});

test.each([
  [400, "", "bad_reply"],
  [400, "<html>", "bad_reply"],
  [400, "[1]", "bad_reply"],
  [400, '{"error":"no prompt","node_errors":[]}', "invalid_prompt"],
  [400, '{"error":7,"node_errors":{"__proto__":{"errors":[null]}}}', "invalid_prompt"],
  [200, "ok", "not_comfyui"],
  [502, "", "unreachable"],
])("HTTP %i with the body %j is a %s", async (status, body, code) => {
  const fake = await fakeComfy();
  fake.routes["POST /prompt"] = answer(status, body);
  await expect(fake.client().submit(job())).rejects.toMatchObject({ name: "BackendError", code });
});

test.each([
  ["is cut", (response) => response.destroy()],
  ["never comes", () => {}],
  ["is a proxy's timeout", (response) => response.writeHead(504).end()],
])("a job whose reply %s is found in the queue, not sent twice", async (_name, fault) => {
  const fake = await fakeComfy();
  fake.routes["POST /prompt"] = (request, response) => {
    fake.accept(request);
    fault(response);
  };
  const mine = job();
  expect(await fake.client({ silenceTimeoutMs: 1000 }).submit(mine)).toBe(mine.id);
  expect(fake.running).toEqual([mine.id]);
});

test("a job whose connection is cut is not sent again, since the server may still be reading it", async () => {
  const fake = await fakeComfy();
  const backend = fake.client();
  await backend.environment();
  fake.routes["POST /prompt"] = (_request, response) => void response.destroy();
  await expect(backend.submit(job())).rejects.toMatchObject({ code: "unreachable" });
  expect(fake.count("POST /prompt")).toBe(1);
});

test.each([
  ["a cut connection", (_request, response) => void response.destroy(), true],
  ["a crash", answer(500), true],
  ["a proxy's timeout", answer(504), true],
  ["a reply with no id", answer(200, "{}"), true],
  ["a refusal", answer(400, { error: "no prompt" }), false],
  ["a sign-in", answer(401), false],
  ["a size limit", answer(413), false],
  ["a full queue", answer(429), false],
])("after %s it is known whether the job may have arrived", async (_name, route, mayHaveArrived) => {
  const fake = await fakeComfy();
  fake.routes["POST /prompt"] = route;
  await expect(fake.client().submit(job())).rejects.toMatchObject({ mayHaveArrived, isGone: false });
});

test("a job for a backend that is gone has certainly not arrived, unless it went while taking the job", async () => {
  const fake = await fakeComfy();
  const backend = fake.client();
  fake.routes["POST /prompt"] = () => void fake.stop();
  await expect(backend.submit(job())).rejects.toMatchObject({ mayHaveArrived: true });
  await expect(backend.submit(job())).rejects.toMatchObject({ mayHaveArrived: false, isGone: true });
});

test.each([
  ["was withdrawn while it waited", () => {}, false],
  ["ran before it could be withdrawn", (fake) => fake.finish("half"), true],
])("a paid job accepted in part that %s says whether it may have cost", async (_name, then, mayHaveArrived) => {
  const fake = await fakeComfy();
  fake.routes["POST /prompt"] = () => ({ prompt_id: "half", node_errors });
  fake.routes["POST /api/jobs"] = () => then(fake) ?? {};
  const submitted = fake.client().submit({ ...job(prompt), paid: true });
  await expect(submitted).rejects.toMatchObject({ code: "invalid_prompt", mayHaveArrived });
});
