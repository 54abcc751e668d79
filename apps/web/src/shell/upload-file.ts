import { Failure } from "./read-failure.ts";
import { request } from "./request.ts";

/** A file that the server holds. */
export interface Upload {
  id: string;
  name: string;
  url: string;
  contentType: string;
  size: number;
  width: number | null;
  height: number | null;
}

/** Sends a file to the server. */
export async function uploadFile(file: File): Promise<Upload> {
  // A folder, or a file that has moved, fails to send just as if the server were down.
  await file
    .slice(0, 1)
    .arrayBuffer()
    .catch(() => {
      const message = `${file.name} cannot be read. If it is a folder, choose one file from inside it.`;
      throw new Failure({ code: "unreadable", message });
    });
  const body = new FormData();
  body.append("file", file);
  return (await request("/v1/files", { method: "POST", body })).json();
}
