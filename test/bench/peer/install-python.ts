import { spawnSync } from "node:child_process";
import { homedir } from "node:os";
import { join } from "node:path";
import { Skipped } from "../result.ts";

/** The environment of a Python peer, with its telemetry off. */
export const QUIET = { ...process.env, DO_NOT_TRACK: "1", COMFY_NO_TELEMETRY: "1", PYTHONUTF8: "1" };

/** The path of a Python that has pinned packages, as `pillow==13.0.0`, parted by spaces. Its venv is made once, outside the repository. */
export function installPython(pinned: string, module: string): string {
  const venv = join(
    process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"),
    "gesso-bench",
    pinned.replace(/==| /g, "-"),
  );
  const python = join(venv, process.platform === "win32" ? "Scripts/python.exe" : "bin/python");
  const succeeds = (command, ...args) => spawnSync(command, args, { env: QUIET }).status === 0;
  if (succeeds(python, "-c", `import ${module}`)) return python;
  if (!succeeds(process.env.PYTHON ?? "python3", "-m", "venv", venv))
    throw new Skipped("it needs Python 3.10 or later with venv. Install it, or name it in PYTHON.");
  console.log(`  Installing ${pinned} into ${venv}`);
  if (!succeeds(python, "-m", "pip", "install", ...pinned.split(" ")))
    throw new Skipped(`${pinned} could not be installed. To see why: ${python} -m pip install ${pinned}`);
  return python;
}
