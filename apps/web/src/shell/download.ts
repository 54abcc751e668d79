import { request } from "./request.ts";

const KEEP_MS = 60_000;

/** Saves a file from the server. Unlike a plain link, it rejects with the server's reason when there is no file. */
export async function download({ path, filename }: { path: string; filename: string }): Promise<void> {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(await (await request(path)).blob());
  link.download = filename;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MS);
}
