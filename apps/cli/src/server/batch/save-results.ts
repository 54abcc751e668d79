import { mkdir } from "node:fs/promises";
import type { BatchDetail } from "@gesso/api";
import type { Connection } from "../connect.ts";
import { saveExport, saveOutput } from "../save-output.ts";
import { saveOutputs } from "../save-outputs.ts";

/** A batch with each of its runs. */
export async function readResults(server: Connection, id: string): Promise<BatchDetail> {
  return (await (await server.rest(`/v1/batches/${encodeURIComponent(id)}/results`)).json()) as BatchDetail;
}

/** Saves a batch's outputs and exports, its table and its contact sheet into a folder. Gives the batch, with where each file is. */
export async function saveResults(
  server: Connection,
  id: string,
  { folder, across }: { folder: string; across?: string },
) {
  const batch = await readResults(server, id);
  await mkdir(folder, { recursive: true });
  // Behind a proxy, the server may know itself by another address.
  const remote = (file: BatchDetail["runs"][number]["outputs"][number]) => ({
    ...file,
    url: server.url + new URL(file.url).pathname,
    filename: file.savedAs,
  });
  const runs = [];
  for (const cell of batch.runs) {
    const kept = cell.freed ? { outputs: [], exports: [] } : cell;
    const paths = await saveOutputs(server, kept.outputs.map(remote), folder);
    const exports = [];
    for (const file of kept.exports) exports.push({ ...file, path: await saveExport(server, remote(file), folder) });
    runs.push({ ...cell, outputs: kept.outputs.map((file, at) => ({ ...file, path: paths[at] ?? "" })), exports });
  }
  const save = (filename: string, query = "") =>
    saveOutput(server, { url: `${server.url}/v1/batches/${id}/${filename}${query}`, filename }, folder);
  const outputs = runs.flatMap((cell) => cell.outputs);
  const table = await save("results.csv");
  const hasPictures = outputs.some(({ width }) => width !== null);
  const sheet = hasPictures ? await save("sheet.png", across && `?${new URLSearchParams({ across })}`) : null;
  return {
    ...batch,
    runs,
    table,
    sheet,
    paths: [...outputs.map(({ path }) => path), table, ...(sheet ? [sheet] : [])],
  };
}
