import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";

/** The repository's root. */
export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** Starts the built `gesso`, which sees none of the developer's own GESSO_ settings and logins. `input` is its stdin. */
export function spawnCli(
  args,
  { env = {}, cwd = undefined, input = undefined, bin = `${ROOT}apps/cli/dist/gesso.mjs` } = {},
) {
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith("GESSO_"));
  const child = spawn(process.execPath, [bin, ...args], {
    cwd,
    env: { ...Object.fromEntries(inherited), XDG_CONFIG_HOME: `${ROOT}test/no-config`, ...env },
    stdio: [input === undefined ? "ignore" : "pipe", "pipe", "pipe"],
  });
  child.stdin?.end(input);
  return child;
}

/** Runs the built `gesso` to its end. */
export async function runCli(args, options = {}) {
  const child = spawnCli(args, options);
  const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, "close")]);
  return { status, stdout, stderr, json: () => JSON.parse(stdout) };
}
