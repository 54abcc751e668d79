import { spawn, spawnSync } from "node:child_process";
import { homedir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { Skipped } from "../result.ts";

/** The release that is measured. It is under the GPL, so it lives outside the repository. */
export const PEER = "comfy-cli==1.23.0";

const QUIET = { ...process.env, DO_NOT_TRACK: "1", COMFY_NO_TELEMETRY: "1", PYTHONUTF8: "1" };

/** Starts comfy-cli in a Python process that stays warm between rounds. */
export function startComfyCli() {
  const worker = spawn(install(), [fileURLToPath(new URL("comfy_cli_worker.py", import.meta.url))], {
    env: QUIET,
    stdio: ["pipe", "pipe", "inherit"],
  });
  const answers = createInterface(worker.stdout)[Symbol.asyncIterator]();
  async function ask(request) {
    worker.stdin.write(`${JSON.stringify(request)}\n`);
    const { value, done } = await answers.next();
    if (done) throw new Error("comfy-cli's worker ended early.");
    return JSON.parse(value);
  }
  return {
    /** Parses the files and says which it gets through without an exception. Those are what `round` times. */
    prepare: (job, catalog, texts): Promise<boolean[]> => ask({ job, catalog, texts }),
    /** Milliseconds for one pass over the files, by Python's own clock. */
    round: (): Promise<number> => ask({}),
    stop: () => worker.stdin.end(),
  };
}

function install(): string {
  const venv = join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "gesso-bench", PEER.replace("==", "-"));
  const python = join(venv, process.platform === "win32" ? "Scripts/python.exe" : "bin/python");
  const succeeds = (command, ...args) => spawnSync(command, args, { env: QUIET }).status === 0;
  if (succeeds(python, "-c", "import comfy_cli.workflow_to_api")) return python;
  if (!succeeds(process.env.PYTHON ?? "python3", "-m", "venv", venv))
    throw new Skipped("it needs Python 3.10 or later with venv. Install it, or name it in PYTHON.");
  console.log(`  Installing ${PEER} into ${venv}`);
  if (!succeeds(python, "-m", "pip", "install", PEER))
    throw new Skipped(`${PEER} could not be installed. To see why: ${python} -m pip install ${PEER}`);
  return python;
}
