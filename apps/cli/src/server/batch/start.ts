import { access, mkdir } from "node:fs/promises";
import { dirname, resolve } from "node:path";
import { CliError } from "../../cli-error.ts";
import { formatTable, print, printFinding, printJson, printNote, shorten } from "../../print.ts";
import { type Connection, connect } from "../connect.ts";
import { nameOf } from "./describe.ts";
import { type FinishOptions, finish } from "./finish.ts";
import { type RequestOptions, readRequest } from "./read-request.ts";
import { refuseUnaskedFiles } from "./refuse-unasked-files.ts";

type Options = RequestOptions & FinishOptions & { dryRun?: boolean };
type Preview = Awaited<ReturnType<Connection["api"]["batches"]["preview"]["mutate"]>>;

/** `gesso batch run` */
export async function start(address: string, options: Options): Promise<void> {
  const asked = await readRequest(address, options);
  const server = await connect(options);
  const preview = await server.api.batches.preview.mutate(asked);
  for (const message of preview.notes) printFinding({ severity: "warning", message });
  if (options.across && !preview.axes.some(({ name }) => name === options.across))
    throw new CliError("invalid_request", `--across must name an axis of the grid, and ${options.across} is none.`);
  refuseUnaskedFiles(asked, preview);
  // With a bad row the request is refused, in the server's words, whatever its files.
  const files = preview.problems.length > 0 ? {} : await sendFiles(server, preview, options.csv ?? options.list);
  const request = { ...asked, files };

  if (options.dryRun) {
    const checked = await server.api.batches.check.mutate(request);
    if (options.json) return printJson(checked);
    const rows = checked.rows.map(({ values }, index) => [
      String(index + 1),
      ...checked.columns.map((name) => shorten(values[name] ?? "", 50)),
    ]);
    print(formatTable([["#", ...checked.columns], ...rows]));
    return printNote(`All ${checked.size} can run on ${nameOf(checked)}. Nothing was started.`);
  }
  // A folder that cannot be made should cost no GPU time.
  if (options.out) await mkdir(options.out, { recursive: true });
  const batch = await server.api.batches.create.mutate(request);
  printNote(`Batch ${batch.id} of ${nameOf(batch)}: ${batch.title}`);
  await finish(server, batch, { ...options, isOwn: true });
}

/** Uploads each file once. A path in a table is read from the table's folder, or else from the working one. */
async function sendFiles(
  server: Connection,
  { wantedFiles }: Preview,
  table?: string,
): Promise<Record<string, string>> {
  const paths = new Map<string, string>();
  const missing: string[] = [];
  for (const { name, isShared, line } of wantedFiles) {
    const folders = table && !isShared ? [dirname(table), "."] : ["."];
    const spellings = [name, name.replace(/^@/, "").replaceAll("\\", "/")];
    const path = await findFirst(folders.flatMap((folder) => spellings.map((spelling) => resolve(folder, spelling))));
    if (path) paths.set(name, path);
    else missing.push(`${line ? `Line ${line}: ` : ""}${name} does not exist. Check the path.`);
  }
  if (missing.length > 0) throw new CliError("bad_path", ["Nothing was started:", ...missing.slice(0, 20)].join("\n"));
  const ids = new Map<string, string>();
  for (const [name, path] of paths) ids.set(name, await server.upload(path));
  return Object.fromEntries(ids);
}

async function findFirst(paths: string[]): Promise<string | undefined> {
  for (const path of paths)
    if (
      await access(path).then(
        () => true,
        () => false,
      )
    )
      return path;
  return undefined;
}
