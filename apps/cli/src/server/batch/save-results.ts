import { mkdir } from "node:fs/promises";
import type { BatchDetail } from "@gesso/api";
import type { Connection } from "../connect.ts";
import { saveExport, saveOutput } from "../save-output.ts";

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
  const runs = [];
  for (const cell of batch.runs) {
    const saveAll = async (files: typeof cell.outputs, save: typeof saveOutput) => {
      const saved = [];
      for (const file of cell.freed ? [] : files) {
        // Behind a proxy, the server may know itself by another address.
        const url = server.url + new URL(file.url).pathname;
        saved.push({ ...file, path: await save(server, { ...file, url, filename: file.savedAs }, folder) });
      }
      return saved;
    };
    const outputs = await saveAll(cell.outputs, saveOutput);
    runs.push({ ...cell, outputs, exports: await saveAll(cell.exports, saveExport) });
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
