import { askOptional } from "../transport/ask-optional.ts";
import type { HttpClient } from "../transport/http-client.ts";

/** A ComfyUI-Manager that answers. */
export interface FoundManager {
  /** What its routes start with: `/v2` for 4.x, nothing for 3.x. */
  root: "/v2" | "";
  version: string;
}

/** Finds which ComfyUI-Manager a backend has, if any. */
export async function findManager(http: HttpClient): Promise<FoundManager | null> {
  for (const root of ["/v2", ""] as const) {
    const reply = await askOptional(http, { path: `${root}/manager/version` });
    const version = /^V?(\d+\.[\w.+-]+)$/i.exec(reply?.text.trim() ?? "")?.[1];
    if (version) return { root, version };
  }
  return null;
}
