import { mkdir, stat, writeFile } from "node:fs/promises";
import { dirname, join, parse } from "node:path";
import { CliError } from "../cli-error.ts";

/** Writes one file's result into the folder, and returns its path. */
export type WriteResult = (file: string, text: string) => Promise<string>;

/** Makes a folder for results; for one input, a path that ends in `.json` names the result itself. No result may replace one of the inputs, or an earlier result. */
export async function openOutputFolder(folder: string, inputs: string[]): Promise<WriteResult> {
  const isFolder = (await stat(folder).catch(() => undefined))?.isDirectory();
  const isResult = !isFolder && inputs.length === 1 && /\.json$/i.test(folder);
  await mkdir(isResult ? dirname(folder) : folder, { recursive: true });
  const protectedFiles = new Map<string | undefined, string>();
  for (const input of inputs) protectedFiles.set(await identity(input), `the input ${input}`);
  protectedFiles.delete(undefined);
  return async (file, text) => {
    const path = isResult ? folder : join(folder, `${file === "-" ? "stdin" : parse(file).name}.json`);
    const victim = protectedFiles.get(await identity(path));
    if (victim)
      throw new CliError(
        "would_overwrite",
        `Writing ${path} would replace ${victim}. Choose another --out, or rename the file.`,
      );
    await writeFile(path, text);
    protectedFiles.set(await identity(path), `the result of ${file}`);
    return path;
  };
}

/** The same for every spelling of a file's path: through links, and in either case where the disk ignores case. */
async function identity(path: string): Promise<string | undefined> {
  const info = await stat(path, { bigint: true }).catch(() => undefined);
  return info && `${info.dev} ${info.ino}`;
}
