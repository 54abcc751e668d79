import { request } from "./request.ts";

const KEEP_MS = 60_000;

/** Saves a file from the server. Unlike a plain link, it rejects with the server's reason when there is no file. */
export async function download({ path, filename }: { path: string; filename: string }): Promise<void> {
  saveBlob(await (await request(path)).blob(), filename);
}

/** Saves a file that the page holds. */
export function saveBlob(blob: Blob, filename: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(blob);
  link.download = filename;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MS);
}
