import { mkdir, rm } from "node:fs/promises";
import { dirname, posix } from "node:path";
import type { RunView } from "@gesso/api";
import { findSheets } from "@gesso/templates";
import type { Connection } from "./connect.ts";
import { claim, hashFile, pathIn, saveExport, saveOutput } from "./save-output.ts";

type Output = Pick<RunView["outputs"][number], "name" | "url" | "filename" | "contentType" | "sha256">;

/** Saves one run's outputs, and gives their paths in order. No different file is overwritten. */
export async function saveOutputs(server: Connection, outputs: Output[], folder: string): Promise<string[]> {
  const shelved = new Map<Output, Output>();
  const claimed: string[] = [];
  try {
    for (const name of findSheets(outputs)) {
      const files = outputs.filter((file) => file.name === name);
      const shelf = await claimShelf(files, folder, claimed);
      for (const file of files) shelved.set(file, onShelf(file, shelf));
    }
    const paths: string[] = [];
    for (const output of outputs) {
      const file = shelved.get(output);
      paths.push(await (file ? saveExport(server, file, folder) : saveOutput(server, output, folder)));
    }
    return paths;
  } catch (error) {
    for (const path of claimed) await rm(path, { force: true });
    throw error;
  }
}

/** A sheet's files cannot be renamed. Where other files have their names, they go into a numbered folder. */
async function claimShelf(files: Output[], folder: string, claimed: string[]): Promise<string> {
  for (let copy = 1; ; copy++) {
    const shelf = copy > 1 ? `${files[0]?.name}-${copy}` : ".";
    const paths = files.map((file) => pathIn(folder, onShelf(file, shelf).filename));
    const found = await Promise.all(paths.map((path) => hashFile(path).catch(() => undefined)));
    if (files.some(({ sha256 }, at) => (found[at] ?? sha256) !== sha256)) continue;
    const [first] = paths;
    if (first === undefined || found[0]) return shelf;
    await mkdir(dirname(first), { recursive: true });
    if (!(await claim(first))) continue;
    claimed.push(first);
    return shelf;
  }
}

function onShelf(file: Output, shelf: string): Output {
  return { ...file, filename: posix.join(posix.dirname(file.filename), shelf, posix.basename(file.filename)) };
}
