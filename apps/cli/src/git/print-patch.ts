import { styleText } from "node:util";
import { cQuoted, tryGit } from "./run-git.ts";

/** One side of a file's change, as Git hands it to a driver. */
export interface Blob {
  /** Its path in the repository. */
  path: string;
  /** Where its content is to be read. */
  file: string;
  /** Absent where the file is not there. */
  mode: string | undefined;
}

/** Git's own diff of a file, under its own paths, so that `git apply` takes it. `header` is Git's note of a rename. */
export function printPatch(
  before: Blob,
  after: Blob,
  { header, color }: { header: string | undefined; color: boolean },
): void {
  const options = ["--no-index", "--no-ext-diff", "--no-textconv", color ? "--color=always" : "--color=never"];
  const { stdout } = tryGit(["diff", ...options, "--", before.file, after.file]);
  const name = (prefix: string, { path }: Blob) => (/["\\\p{Cc}]/u.test(path) ? cQuoted(prefix + path) : prefix + path);
  const [from, to] = [name("a/", before), name("b/", after)];
  const lines = [`diff --git ${from} ${to}`];
  if (!before.mode) lines.push(`new file mode ${after.mode}`);
  else if (!after.mode) lines.push(`deleted file mode ${before.mode}`);
  else if (before.mode !== after.mode) lines.push(`old mode ${before.mode}`, `new mode ${after.mode}`);
  if (header) lines.push(header.trimEnd());

  // As Latin-1, a place in the text is a place in the bytes.
  const text = stdout.toString("latin1");
  const hunks = text.search(/^(\p{Cc}\[[\d;]*m)*@@ /mu);
  const [old, fresh] = [before.mode ? from : "/dev/null", after.mode ? to : "/dev/null"];
  if (hunks >= 0)
    lines.push(...[`--- ${old}`, `+++ ${fresh}`].map((line) => (line.slice(4).includes(" ") ? `${line}\t` : line)));
  else if (/^Binary files /m.test(text)) lines.push(`Binary files ${old} and ${fresh} differ`);
  process.stdout.write(
    lines.map((line) => `${color ? styleText("bold", line, { validateStream: false }) : line}\n`).join(""),
  );
  if (hunks >= 0) process.stdout.write(stdout.subarray(hunks));
}
