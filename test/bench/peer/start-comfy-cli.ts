import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { installPython, QUIET } from "./install-python.ts";

/** The release that is measured. It is under the GPL, so it lives outside the repository. */
export const PEER = "comfy-cli==1.23.0";

/** Starts comfy-cli in a Python process that stays warm between rounds. */
export function startComfyCli() {
  const python = installPython(PEER, "comfy_cli.workflow_to_api");
  const worker = spawn(python, [fileURLToPath(new URL("comfy_cli_worker.py", import.meta.url))], {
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
