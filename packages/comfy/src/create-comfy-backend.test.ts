import { once } from "node:events";
import { createServer } from "node:net";
import { text } from "node:stream/consumers";
import { describe, expect, onTestFinished, test } from "vitest";
import { answer, fakeComfy, job, localFile } from "./testing/fake-comfy.ts";
import { ConnectionError } from "./transport/failures.ts";

const file = { filename: "a.png", subfolder: "", type: "output" };
const failure = (code, words) => ({ name: "BackendError", code, message: expect.stringMatching(words) });

describe("connecting", () => {
  test("shares one socket, asks for labeled previews, keeps a path prefix and sends no Origin", async () => {
    const fake = await fakeComfy({ prefix: "/team/comfy" });
    const backend = fake.client();
    await Promise.all([backend.connect(), backend.submit(job()), backend.submit(job())]);
    await backend.connect();
    expect(fake.upgrades).toHaveLength(1);
    expect(fake.lines()).toEqual(["POST /prompt", "POST /prompt"]);
    expect(fake.upgrades[0].url).toBe(`/team/comfy/ws?clientId=${JSON.parse(fake.requests[0].body).client_id}`);
    expect([...fake.upgrades, ...fake.requests].filter(({ headers }) => "origin" in headers)).toEqual([]);
    await expect
      .poll(() => fake.received)
      .toEqual([{ type: "feature_flags", data: { supports_preview_metadata: true } }]);
  });

  test("gives each backend its own client id", async () => {
    const fake = await fakeComfy();
    await Promise.all([fake.client().connect(), fake.client().connect()]);
    expect(new Set(fake.upgrades.map(({ url }) => url)).size).toBe(2);
  });

  test("drops a socket that stops answering pings", async () => {
    const fake = await fakeComfy();
    fake.answersPings = false;
    await fake.client({ heartbeatMs: 20 }).connect();
    await expect.poll(() => fake.sockets.size).toBe(0);
  });

  test("close ends every wait and connection, and opens no new one", async () => {
    const fake = await fakeComfy();
    const backend = fake.client();
    const following = backend.follow(await backend.submit(job())).catch((error) => error);
    await backend.close();
    expect(await following).toMatchObject(failure("unreachable", /closed/));
    await expect(backend.connect()).rejects.toMatchObject(failure("unreachable", /closed/));
    await expect.poll(fake.connections).toBe(0);
  });

  test("the environment holds no command line", async () => {
    const fake = await fakeComfy();
    fake.routes["GET /system_stats"] = () => ({
      system: { os: "linux", python_version: "3.12.1 (main)", argv: ["--key", "hunter2"] },
      devices: [{ name: "gpu", type: "cuda", vram_total: 8, vram_free: 4 }],
    });
    expect(await fake.client().environment()).toEqual({
      comfyui: null,
      python: "3.12.1",
      pytorch: null,
      os: "linux",
      devices: [{ name: "gpu", type: "cuda", vramTotal: 8, vramFree: 4 }],
    });
  });
});

describe("a failure names the address, the cause and the next step", () => {
  test.each([
    ["a sign-in", answer(401), "refused", /denied access \(HTTP 401\).*API key or the headers/],
    ["a ban", answer(403), "refused", /denied access \(HTTP 403\)/],
    ["a size limit", answer(413), "refused", /too large.*--max-upload-size/],
    ["a redirect", answer(302, "", { location: "/login?token=x" }), "refused", /redirects to \S+\/login \(HTTP 302\)/],
    ["another site", answer(200, "<html>"), "not_comfyui", /does not answer like ComfyUI.*Check the port/],
    ["another API", answer(200, { ok: true }), "not_comfyui", /does not answer like ComfyUI/],
    ["a wrong path", answer(404), "not_comfyui", /\/system_stats gave HTTP 404/],
    ["a proxy alone", answer(502, "<html>"), "unreachable", /proxy answered HTTP 502/],
    ["a crash", answer(500, "out of\nluck"), "bad_reply", /HTTP 500 \(out of luck\)\. Its console/],
    [
      "a crash in JSON",
      answer(500, { error: { message: "no" }, current_inputs: "x" }),
      "bad_reply",
      /HTTP 500 \(no\)\./,
    ],
    ["a full disk", answer(500, "[Errno 28] No space left"), "bad_reply", /No space left/],
    ["a huge reply", answer(200, "x".repeat(5000)), "bad_reply", /more than 1000 bytes/],
    ["a cut line", (_request, response) => void response.destroy(), "unreachable", /connection was cut/],
  ])("%s", async (_name, route, code, words) => {
    const fake = await fakeComfy({ socket: false });
    fake.routes["GET /system_stats"] = route;
    const error = await fake
      .client({ maxReplyBytes: 1000 })
      .connect()
      .catch((error) => error);
    expect(error).toMatchObject(failure(code, words));
    expect(error.message).toContain(fake.url);
    expect(fake.requests).toHaveLength(1);
  });

  test.each([{ silenceTimeoutMs: 30 }, { callTimeoutMs: 30 }])("no answer within %j", async (options) => {
    const fake = await fakeComfy();
    fake.routes["GET /system_stats"] = () => {};
    await expect(fake.client(options).environment()).rejects.toMatchObject(failure("unreachable", /timed out/));
  });

  test("a server that is down", async () => {
    const fake = await fakeComfy();
    await fake.stop();
    await expect(fake.client().submit(job())).rejects.toMatchObject(failure("unreachable", /refused\. Start ComfyUI/));
  });

  test("https to a plain server", async () => {
    const fake = await fakeComfy();
    const backend = fake.client({ url: fake.url.replace("http", "https") });
    await expect(backend.connect()).rejects.toMatchObject(failure("unreachable", /TLS.*use http:/));
  });

  test("a port that speaks something else", async () => {
    const server = createServer((socket) =>
      socket
        .on("error", () => {})
        .resume()
        .end("220 mail ready\r\n"),
    );
    await once(server.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => server.close());
    const backend = (await fakeComfy()).client({ url: `127.0.0.1:${server.address().port}` });
    await expect(backend.connect()).rejects.toMatchObject(failure("not_comfyui", /does not speak HTTP/));
  });

  test.each([
    ["ENOTFOUND", /DNS.*spelling/],
    ["DEPTH_ZERO_SELF_SIGNED_CERT", /certificate.*NODE_EXTRA_CA_CERTS/],
    ["EHOSTUNREACH", /no route/],
  ])("the system error %s", (code, words) => {
    const cause = Object.assign(new Error("failed"), { code });
    expect(new ConnectionError("http://gpu.example", cause, {}).message).toMatch(words);
  });

  test("a catalog with no classes", async () => {
    const fake = await fakeComfy();
    fake.routes["GET /object_info"] = () => ({ hello: "world" });
    await expect(fake.client().catalog()).rejects.toMatchObject(failure("not_comfyui", /no node classes/));
  });
});

describe("files", () => {
  test("an upload goes under a plain name, and comes back under the backend's", async () => {
    const fake = await fakeComfy();
    fake.routes["POST /upload/image"] = () => ({ name: "a (1).png", subfolder: "in" });
    expect(await fake.client().sendInput(localFile('../猫"\r\n..png', "pixels"))).toBe("in/a (1).png");
    expect(fake.requests[1].body).toMatch(/name="image"; filename="_猫___.png"\r\n.*\r\n\r\npixels\r\n/);
  });

  test("a download streams before the backend has sent all of it", async () => {
    const fake = await fakeComfy();
    let finish = null;
    fake.routes["GET /view"] = (_request, response) => {
      response.write("first ");
      finish = () => response.end("last");
    };
    const stream = await fake.client().download({ filename: "b/c&d.png", subfolder: "a", type: "temp" });
    finish();
    expect(await text(stream)).toBe("first last");
    expect(Object.fromEntries(fake.requests[0].url.searchParams)).toEqual({
      filename: "c&d.png",
      subfolder: "a/b",
      type: "temp",
    });
  });

  test.each([
    ["is cut short", (response) => response.destroy(), /cut/],
    ["stalls", () => {}, /timed out/],
  ])("a download that %s fails, and never passes for whole", async (_name, then, words) => {
    const fake = await fakeComfy();
    let open = null;
    fake.routes["GET /view"] = (_request, response) => {
      open = response.writeHead(200, { "content-length": 100 });
      response.write("some");
    };
    const stream = await fake.client({ silenceTimeoutMs: 500 }).download(file);
    then(open);
    await expect(text(stream)).rejects.toMatchObject(failure("unreachable", words));
  });

  test("a file that is gone is named", async () => {
    const fake = await fakeComfy();
    await expect(fake.client().download(file)).rejects.toMatchObject(failure("file_missing", /"a.png"/));
  });
});
