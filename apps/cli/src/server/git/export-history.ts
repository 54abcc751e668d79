import { mkdir, readdir, rm } from "node:fs/promises";
import { join } from "node:path";
import { CliError } from "../../cli-error.ts";
import { print, printJson, printNote } from "../../print.ts";
import { connect, type ServerOptions } from "../connect.ts";
import { readPages } from "../read-pages.ts";
import { gitRefName } from "./layout.ts";
import { Repository } from "./repository.ts";
import { type History, signature, writeCommits } from "./write-commits.ts";

/** `gesso git export` */
export async function exportHistory(id: string, dir: string, options: ServerOptions): Promise<void> {
  const server = await connect(options);
  const { against: trunk } = await server.api.history.branches.query({ id });
  const log = await readPages(Number.POSITIVE_INFINITY, (page) =>
    server.api.registry.log.query({ id, all: true, ...page }),
  );
  const entries = log.toReversed();

  await mkdir(dir, { recursive: true });
  const repository = new Repository(dir);
  const isNew = (await readdir(dir)).length === 0;
  if (!isNew && !(await repository.isRoot()))
    throw new CliError("bad_path", `${dir} has files in it, and is not a Git repository. Name a new or empty folder.`);
  try {
    if (isNew) {
      await repository.lines(["init", "--quiet"]);
      await repository.lines(["symbolic-ref", "HEAD", `refs/heads/${gitRefName(trunk, [])}`]);
      await repository.lines(["config", "merge.gesso-keep.driver", "true"]);
    }
    const history = { server, id, entries };
    const ahead = await moveRefs(repository, await listRefs(repository, history));
    const branches = entries.flatMap((entry) => entry.branches).sort();
    const tags = entries
      .flatMap(({ labels, versions }) => [...labels, ...versions.map(({ version }) => version)])
      .sort();
    for (const name of ahead)
      printNote(`${name} has newer commits in Git, and was left there. \`gesso git import\` brings them in.`);
    if (options.json) printJson({ id, dir, revisions: entries.length, branches, tags, ahead });
    else
      print(
        `Exported ${entries.length} revision${entries.length === 1 ? "" : "s"} of ${id} to ${dir}: ${[...branches, ...tags].join(", ")}.`,
      );
  } catch (error) {
    if (isNew) await rm(join(dir, ".git"), { recursive: true, force: true });
    throw error;
  }
}

/** Writes the objects, and says what each ref is to point at. */
async function listRefs(repository: Repository, history: History): Promise<Map<string, string>> {
  const commits = await writeCommits(repository, history);
  const allBranches = history.entries.flatMap(({ branches }) => branches);
  const allTags = history.entries.flatMap(({ labels, versions }) => [
    ...labels,
    ...versions.map(({ version }) => version),
  ]);
  const refs = new Map<string, string>();
  for (const { revision, branches, labels, versions } of history.entries) {
    const commit = commits.get(revision) ?? "";
    for (const name of branches) refs.set(`refs/heads/${gitRefName(name, allBranches)}`, commit);
    for (const name of labels) refs.set(`refs/tags/${gitRefName(name, allTags)}`, commit);
    for (const { version, approvedBy, time } of versions) {
      const tag = `object ${commit}\ntype commit\ntag ${version}\ntagger ${signature(approvedBy, time)}\n\nApprove as ${version}\n\nGesso-Time: ${time}\n`;
      refs.set(`refs/tags/${version}`, (await repository.lines(["mktag"], [tag])).join(""));
    }
  }
  return refs;
}

/** Moves all the refs or none, and the files with them. Gives the branches that were left because Git is ahead. */
async function moveRefs(repository: Repository, wanted: Map<string, string>): Promise<string[]> {
  const listed = await repository.lines(["for-each-ref", "--format=%(refname) %(objectname)"]);
  const present = new Map(listed.map((line) => line.split(" ") as [string, string]));
  const contains = (head: string, commit: string) => repository.ask(["merge-base", "--is-ancestor", commit, head]);
  const [moves, ahead] = [new Map<string, string>(), [] as string[]];
  for (const [ref, to] of wanted) {
    const from = present.get(ref);
    const branch = /^refs\/heads\/(.*)/.exec(ref)?.[1];
    if (from === to) continue;
    if (!from || !branch || (await contains(to, from))) moves.set(ref, to);
    else if (await contains(from, to)) ahead.push(branch);
    else {
      const next =
        "Import with `gesso git import --prefix git/`, merge in Gesso and export again, or export to a new folder.";
      throw new CliError(
        "conflict",
        `Nothing was exported: ${branch} has commits in ${repository.dir} that Gesso's lacks. ${next}`,
      );
    }
  }
  const [current = ""] = (await repository.ask(["symbolic-ref", "--quiet", "HEAD"])) ?? [];
  const [isBare] = await repository.lines(["rev-parse", "--is-bare-repository"]);
  const [from, to] = [present.get(current), isBare === "true" ? undefined : moves.get(current)];
  const checkout = (...flags: string[]) =>
    to && repository.lines(["read-tree", "-m", "-u", ...flags, ...(from ? [from] : []), to]);
  // Files that were only touched would pass for edits. Real ones are refused by the dry run.
  if (to) await repository.ask(["update-index", "-q", "--refresh"]);
  await checkout("--dry-run");
  await repository.lines(
    ["update-ref", "--stdin"],
    [...moves].map(([ref, to]) => `update ${ref} ${to} ${present.get(ref) ?? '""'}\n`),
  );
  await checkout();
  return ahead;
}
