import { text } from "node:stream/consumers";
import { describe, expect, test } from "vitest";
import { answer, fakeComfy, frame, job, localFile, NEVER, success } from "../testing/fake-comfy.ts";
import { fakeV2 } from "../testing/fake-v2.ts";
import { selfSigned } from "../testing/self-signed.ts";

const keys = {
  apiKey: "SECRET-api",
  partnerKey: 'SECRET/"partner"',
  headers: { "Proxy-Authorization": `Basic ${btoa("gesso:SECRET-password")}`, Cookie: "gate=SECRET-cookie; b=1" },
};
const said = `${keys.apiKey} ${keys.partnerKey} ${encodeURIComponent(keys.partnerKey)} SECRET-password SECRET-cookie`;
const hidden = Array(5).fill("[hidden]").join(" ");

test("a whole run works over TLS and under a prefix, with the keys on every request and on the socket", async () => {
  const tls = selfSigned();
  const fake = await fakeComfy({ tls, prefix: "/team/comfy" });
  fake.routes["POST /upload/image"] = () => ({ name: "a.png" });
  fake.routes["GET /view"] = () => "pixels";
  const backend = fake.client({ keys, certificate: tls.cert, retryMs: NEVER });
  await backend.sendInput(localFile("a.png", "in"));
  const id = await backend.submit(job());
  fake.finish(id, success({ 1: { images: [{ filename: "b.png" }] } }));
  expect(await text(await backend.download((await backend.follow(id)).outputs[0].file))).toBe("pixels");
  expect(fake.upgrades).toHaveLength(1);
  expect([...fake.upgrades, ...fake.requests].map(({ headers }) => headers)).toMatchObject(
    Array(6).fill({ authorization: "Bearer SECRET-api", cookie: keys.headers.Cookie }),
  );
});

test.each([
  ["no certificate", ""],
  ["another server's certificate", selfSigned().cert],
])("with %s nothing is sent to a server that signed its own", async (_name, certificate) => {
  const fake = await fakeComfy({ tls: selfSigned() });
  await expect(fake.client({ keys, certificate }).submit(job())).rejects.toMatchObject({
    message: expect.stringMatching(/certificate is not trusted.*give the backend its certificate/),
    mayHaveArrived: false,
  });
  expect([...fake.requests, ...fake.upgrades]).toEqual([]);
});

test("the partner key goes with a paid job, and nowhere else", async () => {
  const fake = await fakeComfy();
  const backend = fake.client({ keys: { partnerKey: "purse" } });
  await backend.submit(job());
  await backend.submit({ ...job(), paid: true });
  expect(fake.requests.map((request) => JSON.stringify(request).includes("purse"))).toEqual([false, true]);
  expect(JSON.parse(fake.requests[1].body).extra_data).toEqual({ api_key_comfy_org: "purse" });
});

test("ComfyUI's redirects are not followed, so no key leaves with one", async () => {
  const [fake, other] = [await fakeComfy(), await fakeComfy()];
  fake.routes["POST /prompt"] = answer(307, "", { location: `${other.url}/prompt` });
  fake.routes["GET /view"] = answer(302, "", { location: `${other.url}/view` });
  const backend = fake.client({ keys });
  await expect(backend.submit({ ...job(), paid: true })).rejects.toMatchObject({ code: "refused" });
  await expect(backend.download({ filename: "a", subfolder: "", type: "output" })).rejects.toThrow(/redirects/);
  expect(other.requests).toEqual([]);
});

test.each([[{ apiKey: "SECRET\nmore" }], [{ headers: { "SECRET name": "a" } }], [{ headers: { Host: "SECRET" } }]])(
  "the keys %j cannot be sent, and are not repeated",
  async (bad) => {
    const fake = await fakeComfy();
    expect(() => fake.client({ keys: bad })).toThrow(
      expect.objectContaining({ code: "refused", message: expect.not.stringContaining("SECRET") }),
    );
  },
);

describe("no key comes back", () => {
  const failure = { node_id: "1", exception_message: said, exception_type: said, traceback: [said] };
  const node_errors = { 1: { errors: [{ type: "odd", message: said }] } };

  test.each([
    ["an error page", answer(500, said)],
    ["an error in JSON", answer(402, { error: { message: said } })],
    ["an error that is cut short within the key", answer(500, `${"x".repeat(192)}${keys.apiKey}`)],
    ["a redirect", answer(302, "", { location: `/${keys.apiKey}` })],
    ["a finding", answer(400, { error: {}, node_errors })],
    ["a finding on a prompt accepted in part", answer(200, { prompt_id: "half", node_errors })],
  ])("in %s", async (_name, route) => {
    const fake = await fakeComfy();
    fake.routes["POST /prompt"] = route;
    const error = await fake
      .client({ keys })
      .submit(job())
      .catch((error) => error);
    expect(error.message).toContain("[hidden]");
    expect(JSON.stringify([error, error.stack])).not.toContain("SECRET");
  });

  test("in a failure, a text output or a node's live text", async () => {
    const fake = await fakeComfy();
    const backend = fake.client({ keys });
    const [failed, spoken] = [await backend.submit(job()), await backend.submit(job())];
    fake.finish(failed, { status: { status_str: "error", messages: [["execution_error", failure]] } });
    fake.send("execution_start", { prompt_id: spoken });
    fake.sendRaw(frame(3, 1, "1", said));
    fake.finish(spoken, success({ 1: { text: [said] } }));
    const events = [];
    expect(await backend.follow(failed)).toMatchObject({ message: hidden, exception: hidden, traceback: [hidden] });
    expect((await backend.follow(spoken, { onEvent: (event) => events.push(event) })).outputs[0].text).toBe(hidden);
    expect(events[1].text).toBe(hidden);
  });

  test("in the log, even if it was written in two pieces, or in a model's metadata", async () => {
    const fake = await fakeComfy();
    fake.routes["GET /internal/logs/raw"] = () => ({ entries: [{ m: said.slice(0, 8) }, { m: said.slice(8) }] });
    fake.routes["GET /view_metadata"] = () => ({ note: said });
    const { inspection } = fake.client({ keys });
    expect(await inspection.log()).toMatchObject([{ text: hidden }]);
    expect(await inspection.modelMetadata({ folder: "loras", name: "a" })).toEqual({ note: hidden });
  });

  test("in a failure on the other kinds", async () => {
    const [cloud, v2] = [await fakeComfy({ kind: "cloud" }), await fakeV2()];
    cloud.routes["GET /api/jobs/"] = () => ({ status: "failed", execution_error: failure });
    v2.jobs.set("a", { status: "failed", error: { message: said, traceback: said } });
    for (const fake of [cloud, v2])
      expect(await fake.client({ keys }).follow("a")).toMatchObject({ message: hidden, traceback: [hidden] });
  });
});

describe("with --multi-user", () => {
  async function multiUser() {
    const fake = await fakeComfy();
    const users = { ana_1: "Ana", bo_2: "Bo" };
    fake.routes["GET /users"] = () => ({ users });
    fake.routes["GET /userdata"] = (request, response) =>
      answer(request.headers["comfy-user"] in users ? 200 : 500, request.headers["comfy-user"])(request, response);
    return fake;
  }

  test.each(["Bo", "bo_2"])("the user %s reads that user's files", async (user) => {
    expect(await (await multiUser()).client({ user }).library.readSaved("a.json")).toBe("bo_2");
  });

  test.each(["", "Cy"])("the user %j is refused, with those that there are", async (user) => {
    await expect((await multiUser()).client({ user }).library.saved()).rejects.toThrow(/one of: Ana, Bo/);
  });
});
