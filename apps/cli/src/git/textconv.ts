import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import { describeFailure } from "../cli-error.ts";
import { readVersion } from "../files/open-version.ts";
import { printFinding } from "../print.ts";
import { holdsWorkflow } from "./holds-workflow.ts";
import { outline } from "./outline.ts";
import { loadGitCatalog } from "./run-git.ts";

/** The text that `git log -p`, `git show` and `git blame` compare. It never fails, since Git would stop. */
export async function textconv(file: string): Promise<void> {
  const bytes = await readFile(file);
  try {
    if (holdsWorkflow(bytes)) {
      const catalog = await loadGitCatalog();
      process.stdout.write(`${outline(await readVersion("a workflow", bytes, catalog), catalog).join("\n")}\n`);
      return;
    }
  } catch (error) {
    printFinding({ severity: "warning", message: `Gesso shows as plain text ${describeFailure(error).message}` });
  }
  // Git takes whatever this prints for text.
  process.stdout.write(
    bytes.includes(0) ? `Binary file, SHA-256 ${createHash("sha256").update(bytes).digest("hex")}\n` : bytes,
  );
}
