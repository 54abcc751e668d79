import { mkdir, readFile, rename, writeFile } from "node:fs/promises";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { CliError } from "../cli-error.ts";

/** What `gesso login` keeps for one server. */
export interface Login {
  url: string;
  token: string;
}

/** Where logins are kept. It is outside any data folder, so that a server's backup holds none. */
export function loginsFile(): string {
  return join(process.env.XDG_CONFIG_HOME || join(homedir(), ".config"), "gesso", "logins.json");
}

/** This user's logins, the newest first. */
export async function readLogins(): Promise<Login[]> {
  const text = await readFile(loginsFile(), "utf8").catch((error: NodeJS.ErrnoException) => {
    if (error.code === "ENOENT" || error.code === "ENOTDIR") return "[]";
    throw error;
  });
  try {
    const logins: Login[] = JSON.parse(text);
    if (logins.every(({ url, token }) => URL.canParse(url) && typeof token === "string")) return logins;
  } catch {}
  throw new CliError("bad_logins", `${loginsFile()} is damaged. Delete it, and run \`gesso login\` again.`);
}

/** Keeps a server's token where only this user can read it, or with no token forgets it. */
export async function saveLogin(url: string, token: string | undefined): Promise<void> {
  const others = (await readLogins()).filter((login) => login.url !== url);
  const [file, logins] = [loginsFile(), token ? [{ url, token }, ...others] : others];
  const unfinished = `${file}.${process.pid}-${Date.now()}`;
  await mkdir(dirname(file), { recursive: true, mode: 0o700 });
  await writeFile(unfinished, `${JSON.stringify(logins, null, 2)}\n`, { mode: 0o600, flag: "wx" });
  await rename(unfinished, file);
}
