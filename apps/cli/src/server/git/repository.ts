import { spawn } from "node:child_process";
import { once } from "node:events";
import { buffer, text } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { CliError } from "../../cli-error.ts";

type Input = Iterable<string | Buffer> | AsyncIterable<string | Buffer>;

/** Inside a Git hook these name the hook's own repository. */
const LOCATING = /^GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|OBJECT_DIRECTORY|NAMESPACE|PREFIX)$/;

/** A Git repository, worked through the `git` command. */
export class Repository {
  readonly dir: string;

  constructor(dir: string) {
    this.dir = dir;
  }

  /** Runs git and gives its output. If `input` throws, git's own input ends there and that error is the one thrown. */
  async bytes(args: string[], input: Input = []): Promise<Buffer> {
    const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !LOCATING.test(name)));
    const child = spawn("git", ["-C", this.dir, ...args], { env });
    const closed = once(child, "close").catch(() => {
      throw new CliError("no_git", "The git command was not found. Install Git, or add it to PATH.");
    });
    let fault: unknown;
    async function* guarded() {
      try {
        yield* input;
      } catch (error) {
        fault = error;
      }
    }
    // Git may end before it has read everything, and then its own message is the one to show.
    const fed = pipeline(guarded, child.stdin).catch(() => {});
    const [[status], output, errors] = await Promise.all([closed, buffer(child.stdout), text(child.stderr), fed]);
    if (fault) throw fault;
    if (status !== 0) throw new CliError("git_failed", `git ${args[0]} failed in ${this.dir}: ${errors.trim()}`);
    return output;
  }

  /** Runs git and gives the lines of its output. */
  async lines(args: string[], input?: Input): Promise<string[]> {
    return (await this.bytes(args, input)).toString().split("\n").filter(Boolean);
  }

  /** Runs git for an answer that it gives by failing. */
  ask(args: string[]): Promise<string[] | undefined> {
    return this.lines(args).catch((error) => {
      if (error instanceof CliError && error.code === "git_failed") return undefined;
      throw error;
    });
  }

  /** Whether the folder is the top of a repository, and not just inside one. */
  async isRoot(): Promise<boolean> {
    const [folder, prefix] = (await this.ask(["rev-parse", "--git-dir", "--show-prefix"])) ?? [];
    return folder !== undefined && prefix === undefined;
  }

  /** The contents of some objects, in order. */
  async objects(ids: string[]): Promise<Buffer[]> {
    const output = await this.bytes(
      ["cat-file", "--batch"],
      ids.map((id) => `${id}\n`),
    );
    let at = 0;
    return ids.map((id) => {
      const start = output.indexOf("\n", at) + 1;
      const size = Number(output.toString("utf8", at, start).split(" ")[2]);
      if (Number.isNaN(size)) throw new CliError("git_failed", `${this.dir} lacks the object ${id}. Fetch it in full.`);
      at = start + size + 1;
      return output.subarray(start, start + size);
    });
  }
}
