import { stat } from "node:fs/promises";
import { templateIdSchema } from "@gesso/templates";
import { CliError, describeFailure } from "../../cli-error.ts";
import { formatTable, print, printFinding, printJson, printNote } from "../../print.ts";
import { type Connection, connect, type ServerOptions } from "../connect.ts";
import { TEMPLATE_SUFFIX } from "./layout.ts";
import { type Commit, findTemplateId, type GitRef, listTemplateIds, readCommits, readRefs } from "./read-history.ts";
import { Repository } from "./repository.ts";

interface ImportOptions extends ServerOptions {
  id?: string;
  approvals?: boolean;
  prefix?: string;
  allowSecrets?: boolean;
}

/** How many files are held in memory at once. */
const BATCH = 16;

const NEXT_STEPS: Record<string, string> = {
  diverged: "Add --prefix git/ to bring Git's branches in beside them, then merge with `gesso branch merge`.",
  secret_found: "Take the key out of Git's history, or add --allow-secrets if this is not one.",
};

/** `gesso git import` */
export async function importHistory(dir: string, options: ImportOptions): Promise<void> {
  await stat(dir);
  const repository = new Repository(dir);
  if (!(await repository.isRoot())) throw new CliError("bad_path", `${dir} is not the top folder of a Git repository.`);
  if ((await repository.lines(["rev-parse", "--is-shallow-repository"])).includes("true"))
    throw new CliError("bad_path", `${dir} has only part of its history. Run \`git fetch --unshallow\` there first.`);
  const allRefs = await readRefs(repository);
  const id = options.id ?? (await findTemplateId(repository, allRefs));
  const fault = templateIdSchema.safeParse(id).error?.issues[0]?.message;
  if (fault) throw new CliError("invalid_request", `"${id}" is not a template's id: ${fault}.`);
  const commits = allRefs.length > 0 ? await readCommits(repository, id, allRefs) : [];
  const refs = sortRefs(allRefs, commits, options.prefix ?? "");
  if (refs.branches.length === 0) {
    const ids = await listTemplateIds(repository, allRefs);
    const next =
      ids.length > 0
        ? `--id chooses among those it has, and renames none: ${ids.join(", ")}. To start ${id} from one, without its history, run \`gesso push FILE --id ${id} -m MESSAGE\` on its ${TEMPLATE_SUFFIX} file.`
        : "Commit that file in its top folder first.";
    throw new CliError("bad_path", `No branch of ${dir} has ${id}${TEMPLATE_SUFFIX}.\n${next}`);
  }

  const server = await connect(options);
  const uploads = new Map<string, string>();
  const result = await upload(server, repository, { id, commits, uploads })
    .then(() =>
      server.api.history.import.mutate({
        id,
        ...refs,
        commits: commits.map((commit) => asSent(commit, uploads)),
        approvals: options.approvals,
        secrets: options.allowSecrets ? "allow" : "refuse",
      }),
    )
    .catch(async (error) => {
      for (const file of uploads.values()) await server.api.files.discard.mutate({ id: file }).catch(() => {});
      const { code, message, details } = describeFailure(error);
      const next = NEXT_STEPS[details[0]?.code ?? code];
      throw new CliError(code, next ? `${message}\n${next}` : message, details);
    });
  if (options.json) return printJson(result);

  for (const finding of result.findings) printFinding(finding);
  const { added, madeInGit } = result;
  const made = madeInGit > 0 ? `, ${madeInGit} made in Git` : "";
  print(
    added === 0
      ? `${id} has every revision already.`
      : `Imported ${added} revision${added === 1 ? "" : "s"} of ${id}${made}.`,
  );
  const news = result.refs.filter(({ status }) => status !== "unchanged");
  const rows = news.map(({ kind, name, revision, status, reason }) => [
    kind,
    name,
    revision.slice(0, 7),
    reason ? `${status}: ${reason}` : status,
  ]);
  if (rows.length > 0) print(formatTable(rows).replace(/^/gm, "  "));
  if (news.some(({ kind, status }) => kind === "version" && status === "skipped"))
    printNote("Anyone can write a tag, so nothing was approved. If you trust this repository, add --approvals.");
}

function sortRefs(refs: GitRef[], commits: Commit[], prefix: string) {
  const byId = new Map(commits.map((commit) => [commit.commit, commit]));
  const [branches, tags] = [[], []] as [GitRef[], (GitRef & { by: string; time: string })[]];
  for (const ref of refs) {
    const commit = byId.get(ref.commit);
    if (commit && ref.kind === "branch") branches.push({ ...ref, name: prefix + ref.name });
    else if (commit) tags.push({ ...ref, by: ref.by ?? commit.author, time: ref.time ?? commit.time });
  }
  const isVersion = ({ name }: GitRef) => /^v[1-9]\d{0,8}$/.test(name);
  return {
    branches,
    labels: tags.filter((tag) => !isVersion(tag) && tag.name !== "approved"),
    versions: tags.filter(isVersion).map((tag) => ({ ...tag, number: Number(tag.name.slice(1)) })),
  };
}

/** Sends each distinct file once, and notes its upload's id by its blob's. */
async function upload(
  server: Connection,
  repository: Repository,
  into: { id: string; commits: Commit[]; uploads: Map<string, string> },
) {
  const names = new Map<string, string>();
  for (const { files, trailers } of into.commits) {
    const { template, ...others } = files;
    for (const [part, blob] of Object.entries(trailers ? others : {}))
      if (blob && !names.has(blob)) names.set(blob, `${part}.json`);
    names.set(template, into.id + TEMPLATE_SUFFIX);
  }
  const blobs = [...names.keys()];
  for (let at = 0; at < blobs.length; at += BATCH) {
    const batch = blobs.slice(at, at + BATCH);
    const contents = await repository.objects(batch);
    for (const [index, blob] of batch.entries()) {
      // The server takes no empty upload, and would not say which commit it was in.
      const content = contents[index]?.length ? contents[index] : Buffer.from("\n");
      into.uploads.set(blob, await server.send(names.get(blob) ?? blob, content));
    }
  }
}

function asSent({ files, trailers, author, message, ...commit }: Commit, uploads: Map<string, string>) {
  const [template = "", prompt, variables, file] = [files.template, files.prompt, files.variables, files.source].map(
    (blob) => blob && uploads.get(blob),
  );
  const source = file && trailers?.source ? { file, name: trailers.source } : undefined;
  const exported = trailers && { ...trailers, prompt, variables, source };
  return {
    ...commit,
    author: author.slice(0, 200),
    message: message.slice(0, 10_000) || "(no message)",
    template,
    exported,
  };
}
