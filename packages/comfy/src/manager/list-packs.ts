import { isJsonObject } from "@gesso/graph-core";
import type { InstalledPack } from "../inspection/inspection.ts";
import { asObject, asText } from "../replies/fields.ts";
import { optionalJson } from "../transport/ask-optional.ts";
import type { HttpClient } from "../transport/http-client.ts";

/** The packs that ComfyUI-Manager finds enabled, or null without it. */
export async function listPacks(http: HttpClient): Promise<InstalledPack[] | null> {
  const packs =
    (await optionalJson(http, "/v2/customnode/installed")) ?? (await optionalJson(http, "/customnode/installed"));
  if (!isJsonObject(packs)) return null;
  return Object.entries(packs).flatMap(([name, entry]) => {
    const { enabled, cnr_id: id, ver } = asObject(entry);
    const version = ver === "unknown" ? null : asText(ver);
    return enabled === false ? [] : { name, id: asText(id) || null, version: version || null };
  });
}
