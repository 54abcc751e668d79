import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { runCli, spawnCli } from "./cli.ts";
import { scratchFolder } from "./scratch.ts";

/**
 * Starts the built server on a free port, in a scratch folder unless given the `folder` of an earlier one.
 * `kill()` ends the process and keeps the data; `stop()` also deletes it.
 */
export async function startGesso({ comfy = [], env = {}, folder = scratchFolder(), port = 0, bin = undefined } = {}) {
  const data = join(folder.path, "data");
  const backends = comfy.flatMap((url) => ["--comfy", url]);
  const child = spawnCli(["serve", "--json", "--port", String(port), "--data", data, ...backends], { env, bin });
  const exited = once(child, "close");
  let log = "";
  child.stderr.on("data", (chunk) => {
    log += chunk;
  });
  const [line] = await Promise.race([once(createInterface(child.stdout), "line"), exited]);
  const { url, signInLink } = JSON.parse(line) ?? {};
  if (!url) throw new Error(`The server did not start: ${line}\n${log}`);
  const token = readFileSync(join(data, "owner.token"), "utf8").trim();

  const request = (path, init = {}) =>
    fetch(new URL(path, url), { ...init, headers: { authorization: `Bearer ${token}`, ...init.headers } });

  async function kill(signal = "SIGTERM") {
    child.kill(signal);
    return (await exited)[0];
  }

  return {
    url,
    token,
    signInLink,
    data,
    folder,
    request,
    kill,
    pid: child.pid,
    log: () => log,
    /** Runs a command against this server, in the scratch folder. */
    cli: (...args) => runCli(args, { bin, cwd: folder.path, env: { GESSO_DATA: data } }),
    get: async (path) => (await request(path)).json(),
    bytes: async (path) => Buffer.from(await (await request(path)).arrayBuffer()),
    upload: async (body, name = "input.png") =>
      (await request(`/v1/files?name=${name}`, { method: "POST", body })).json(),
    /** Asks for a run over REST, and by default waits for its end. */
    async run(id, body = {}, wait = 120) {
      const headers = { "content-type": "application/json", prefer: `wait=${wait}` };
      return (
        await request(`/v1/templates/${id}/runs`, { method: "POST", headers, body: JSON.stringify(body) })
      ).json();
    },
    async stop() {
      await kill();
      folder.remove();
    },
  };
}
