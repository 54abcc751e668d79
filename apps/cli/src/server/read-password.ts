import { createInterface } from "node:readline";
import { CliError } from "../cli-error.ts";

/** A password that is typed unseen at a terminal, or else the first line of stdin. */
export async function readPassword(): Promise<string> {
  const terminal = Boolean(process.stdin.isTTY);
  // With no output, readline edits the line as usual and echoes nothing.
  const lines = createInterface({ input: process.stdin, terminal, historySize: 0 });
  if (terminal) process.stderr.write("Password: ");
  const password = await new Promise<string>((resolve) => lines.once("line", resolve).once("close", () => resolve("")));
  lines.close();
  if (terminal) process.stderr.write("\n");
  else process.stdin.destroy();
  if (password) return password;
  throw new CliError("no_password", "No password was given. Type it when asked, or send it on stdin.");
}
