import type { LogEntry } from "@gesso/api";
import { stringifyJson } from "@gesso/graph-core";
import { formatTemplate } from "@gesso/templates";
import type { Connection } from "../connect.ts";
import { companionFiles, gitName, PATHS, sourcePath, TEMPLATE_SUFFIX, withTrailers } from "./layout.ts";
import type { Repository } from "./repository.ts";

const SCRATCH = "refs/gesso/export";

/** A template's revisions, parents first, and where to read them. */
export interface History {
  server: Connection;
  id: string;
  entries: LogEntry[];
}

/** Writes a commit for each revision, and moves no ref. The same history always gives the same commits. */
export async function writeCommits(repository: Repository, history: History): Promise<Map<string, string>> {
  const { entries } = history;
  // A revision that was made in this repository is the commit that it came from.
  const made = entries.flatMap(({ gitCommit }) => (gitCommit ? `${gitCommit}\n` : []));
  const present = new Set(await repository.lines(["cat-file", "--batch-check=%(objectname)"], made));
  const names = new Map(
    entries.map(({ revision, gitCommit }, at) => [
      revision,
      gitCommit && present.has(gitCommit) ? gitCommit : `:${at + 1}`,
    ]),
  );
  const fresh = entries.filter(({ revision }) => names.get(revision)?.startsWith(":"));

  async function* stream() {
    for (const entry of fresh) yield* commit(history, entry, names);
    for (const { revision } of fresh) yield `get-mark ${names.get(revision)}\n`;
    yield `reset ${SCRATCH}\n\ndone\n`;
  }
  const commits = await repository.lines(["fast-import", "--quiet", "--done"], stream());
  return new Map([...names, ...fresh.map(({ revision }, at) => [revision, commits[at] ?? ""] as const)]);
}

/** A person and a time, as a commit or a tag has them. */
export function signature(name: string, time: string): string {
  return `${gitName(name)} <> ${Math.max(0, Math.floor(Date.parse(time) / 1000))} +0000`;
}

async function* commit({ server, id }: History, entry: LogEntry, names: Map<string, string>) {
  const { revision, parents, author, time, message, sourceName } = entry;
  const { template, prompt, variables } = await server.api.history.revision.query({ id, ref: revision });
  const pretty = (value: unknown) => `${stringifyJson(value, { indent: 2, sortKeys: true })}\n`;
  const files = new Map<string, string | Buffer>(Object.entries(parents.length === 0 ? companionFiles(id) : {}));
  files.set(id + TEMPLATE_SUFFIX, formatTemplate(template));
  if (prompt) files.set(PATHS.prompt, pretty(prompt));
  if (variables.length > 0) files.set(PATHS.variables, pretty(variables));
  if (sourceName !== null) {
    const response = await server.rest(`/v1/templates/${id}/file?ref=${revision}&format=source`);
    files.set(sourcePath(sourceName), Buffer.from(await response.arrayBuffer()));
  }
  const signed = signature(author, time);
  yield `reset ${SCRATCH}\ncommit ${SCRATCH}\nmark ${names.get(revision)}\nauthor ${signed}\ncommitter ${signed}\n`;
  yield* data(withTrailers({ revision, author, time, message, source: sourceName ?? undefined }));
  yield* parents.map((parent, at) => `${at === 0 ? "from" : "merge"} ${names.get(parent)}\n`);
  yield* Object.values(PATHS).map((path) => `D ${path}\n`);
  for (const [path, content] of files) yield* [`M 100644 inline ${path}\n`, ...data(content)];
  yield "\n";
}

function data(content: string | Buffer): (string | Buffer)[] {
  return [`data ${Buffer.byteLength(content)}\n`, content, "\n"];
}
