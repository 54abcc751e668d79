import { createReadStream, existsSync } from "node:fs";
import { readdir, stat } from "node:fs/promises";
import { join, relative, sep } from "node:path";
import type { Readable } from "node:stream";
import { promisify } from "node:util";
import yauzl from "yauzl";
import { CliError } from "../cli-error.ts";

/** One file of an artifact. A zip may have several under one path. */
export interface Entry {
  path: string;
  size: number;
  open(): Promise<Readable>;
}

/** What a desktop adds to a folder that it has shown or zipped. */
const LITTER = /(^|\/)(__MACOSX\/|\.DS_Store$|Thumbs\.db$|desktop\.ini$)/;

/** Calls `use` with the files of an artifact: a zip, or the folder that it was unpacked into. Nothing is extracted. */
export async function withArtifact<Result>(path: string, use: (entries: Entry[]) => Promise<Result>): Promise<Result> {
  if (/^run_[0-9a-z]{25}$/.test(path) && !existsSync(path))
    throw new CliError("bad_path", `This takes a file. \`gesso artifact ${path}\` downloads that run's.`);
  if ((await stat(path)).isDirectory()) return use(tidy(await listFolder(path)));
  const refuse = (error: Error): never => {
    const cause = "code" in error ? error.message : `It is cut short, damaged or no zip (${error.message})`;
    throw new CliError("not_an_artifact", `${path} cannot be read as an artifact. ${cause} Download it again.`);
  };
  const openZip = promisify<string, yauzl.Options, yauzl.ZipFile>(yauzl.open);
  const zip = await openZip(path, { autoClose: false }).catch(refuse);
  try {
    return await use(tidy(await listZip(zip).catch(refuse)));
  } finally {
    zip.close();
  }
}

function listZip(zip: yauzl.ZipFile): Promise<Entry[]> {
  const open = promisify<yauzl.Entry, Readable>(zip.openReadStream.bind(zip));
  const entries: Entry[] = [];
  return new Promise((resolve, reject) => {
    zip.on("entry", (entry: yauzl.Entry) => {
      const { fileName: path, uncompressedSize: size } = entry;
      if (!path.endsWith("/")) entries.push({ path, size, open: () => open(entry) });
    });
    zip.on("end", () => resolve(entries)).on("error", reject);
  });
}

async function listFolder(folder: string): Promise<Entry[]> {
  const found = await readdir(folder, { recursive: true, withFileTypes: true });
  const paths = found.filter((each) => each.isFile()).map(({ parentPath, name }) => join(parentPath, name));
  return Promise.all(
    paths.map(async (path) => ({
      path: relative(folder, path).split(sep).join("/"),
      size: (await stat(path)).size,
      open: async () => createReadStream(path),
    })),
  );
}

/** An artifact that was unpacked and zipped again lies in a folder of its own. */
function tidy(all: Entry[]): Entry[] {
  const entries = all.filter(({ path }) => !LITTER.test(path));
  const folder = /^[^/]+\//.exec(entries[0]?.path ?? "")?.[0];
  if (!folder || !entries.every(({ path }) => path.startsWith(folder))) return entries;
  return entries.map((entry) => ({ ...entry, path: entry.path.slice(folder.length) }));
}
