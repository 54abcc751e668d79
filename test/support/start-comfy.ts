import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { scratchFolder } from "./scratch.ts";

/** Starts a real ComfyUI of the test's own, which it may kill: the checkout at COMFYUI_DIR, with COMFYUI_PYTHON. */
export async function startComfy() {
  const { COMFYUI_DIR: cwd, COMFYUI_PYTHON: python = "python3" } = process.env;
  if (!cwd) throw new Error("Set COMFYUI_DIR to a ComfyUI checkout, and COMFYUI_PYTHON to the Python that runs it.");
  const folder = scratchFolder();
  const spare = createServer().listen(0, "127.0.0.1");
  await once(spare, "listening");
  const { port } = spare.address();
  spare.close();
  const url = `http://127.0.0.1:${port}`;
  const folders = ["user", "input", "output", "temp"].flatMap((kind) => {
    mkdirSync(join(folder.path, kind));
    return [`--${kind}-directory`, join(folder.path, kind)];
  });
  const args = ["main.py", "--cpu", "--listen", "127.0.0.1", "--port", `${port}`, "--comfy-api-base", `${url}/none`];
  let child;
  const comfy = {
    url,
    async start() {
      child = spawn(python, [...args, ...folders], { cwd, stdio: ["ignore", "ignore", "pipe"] });
      let log = "";
      child.stderr.on("data", (chunk) => {
        log += chunk;
      });
      while (!(await fetch(`${url}/system_stats`).catch(() => undefined))?.ok) {
        if (child.exitCode !== null) throw new Error(`ComfyUI did not start:\n${log}`);
        await sleep(250);
      }
    },
    async kill() {
      if (child.kill("SIGKILL")) await once(child, "exit");
    },
    stop: () => comfy.kill().then(() => folder.remove()),
  };
  await comfy.start();
  return comfy;
}
