import { CliError } from "../../cli-error.ts";
import { gessoRefName, PATHS, readTrailers, sourcePath, TEMPLATE_SUFFIX, type Trailers } from "./layout.ts";
import type { Repository } from "./repository.ts";

/** A commit that has the template file. Its files are the ids of blobs. */
export interface Commit {
  commit: string;
  parents: string[];
  author: string;
  time: string;
  message: string;
  trailers?: Trailers;
  files: { template: string; prompt?: string; variables?: string; source?: string };
}

/** A branch or a tag. */
export interface GitRef {
  kind: "branch" | "tag";
  name: string;
  commit: string;
  /** Who made a tag and when, if it says. */
  by?: string;
  time?: string;
}

/** Lists the branches and tags. A clone's branches that were never checked out count too. */
export async function readRefs(repository: Repository): Promise<GitRef[]> {
  const fields = [
    "refname",
    "objecttype",
    "objectname",
    "*objecttype",
    "*objectname",
    "taggername",
    "taggerdate:unix",
    "contents",
  ];
  const format = `--format=${fields.map((field) => `%(${field})%00`).join("")}%00%00end`;
  const output = (
    await repository.bytes(["for-each-ref", format, "refs/heads", "refs/remotes/origin", "refs/tags"])
  ).toString();
  const refs = new Map<string, GitRef>();
  for (const record of output.split("\0\0end\n")) {
    const [ref = "", type, object, innerType, inner, by, seconds, contents = ""] = record.split("\0");
    const [, space, written = "HEAD"] = /^refs\/(heads|remotes\/origin|tags)\/(.*)/.exec(ref) ?? [];
    const commit = type === "commit" ? object : innerType === "commit" ? inner : undefined;
    const [kind, name] = [space === "tags" ? "tag" : "branch", gessoRefName(written)] as const;
    if (!commit || written === "HEAD" || refs.has(`${kind} ${name}`)) continue;
    const time = seconds && (/^Gesso-Time: ([\d-]{10}T[\d:.]{12}Z)$/m.exec(contents)?.[1] ?? isoTime(seconds));
    refs.set(`${kind} ${name}`, { kind, name, commit, by: by || undefined, time: time || undefined });
  }
  return [...refs.values()];
}

/** The ids of the templates at the top of the branches. */
export async function listTemplateIds(repository: Repository, refs: GitRef[]): Promise<string[]> {
  const ids = new Set<string>();
  for (const { commit } of refs.filter(({ kind }) => kind === "branch"))
    for (const name of (await repository.bytes(["ls-tree", "--name-only", "-z", commit])).toString().split("\0"))
      if (name.endsWith(TEMPLATE_SUFFIX)) ids.add(name.slice(0, -TEMPLATE_SUFFIX.length));
  return [...ids];
}

/** The id of the only one. */
export async function findTemplateId(repository: Repository, refs: GitRef[]): Promise<string> {
  const ids = await listTemplateIds(repository, refs);
  const [id, ...others] = ids;
  if (id && others.length === 0) return id;
  const problem = id
    ? `has several templates: ${ids.join(", ")}. Choose one with --id.`
    : `has no committed ID${TEMPLATE_SUFFIX} in its top folder.`;
  throw new CliError("bad_path", `${repository.dir} ${problem}`);
}

/** The commits that have a template, parents first. One without it stands for the nearest ones with it. */
export async function readCommits(repository: Repository, id: string, refs: GitRef[]): Promise<Commit[]> {
  const heads = refs.map(({ commit }) => `${commit}\n`);
  const format = ["--no-show-signature", "--encoding=UTF-8", "--format=%H%x00%P%x00%an%x00%at%x00%B", "-z"];
  const fields = (await repository.bytes(["log", "--stdin", "--topo-order", "--reverse", ...format], heads))
    .toString()
    .split("\0");
  const all = Array.from({ length: Math.floor(fields.length / 5) }, (_, at) => {
    const [commit = "", parents = "", name = "", seconds = "", text = ""] = fields.slice(at * 5, at * 5 + 5);
    const author = name || "Unknown";
    return {
      commit,
      parents: parents.split(" ").filter(Boolean),
      author,
      time: isoTime(seconds),
      ...readTrailers(text, author),
    };
  });
  const paths = all.flatMap(({ commit, trailers }) =>
    [id + TEMPLATE_SUFFIX, PATHS.prompt, PATHS.variables, sourcePath(trailers?.source ?? "-")].map(
      (path) => `${commit}:${path}\n`,
    ),
  );
  const found = await repository.lines(["cat-file", "--batch-check=%(objecttype) %(objectname)"], paths);
  const nearest = new Map<string, string[]>();
  return all.flatMap((commit, at): Commit[] => {
    const [template, prompt, variables, source] = found
      .slice(at * 4, at * 4 + 4)
      .map((line) => /^blob (\w+)$/.exec(line)?.[1]);
    const parents = [...new Set(commit.parents.flatMap((parent) => nearest.get(parent) ?? []))];
    nearest.set(commit.commit, template ? [commit.commit] : parents);
    return template ? [{ ...commit, parents, files: { template, prompt, variables, source } }] : [];
  });
}

function isoTime(seconds: string): string {
  const LAST = 253_402_300_799;
  return new Date(Math.min(Number(seconds) || 0, LAST) * 1000).toISOString();
}
