import { isJsonObject, stringifyJson } from "@gesso/graph-core";
import type { Connection } from "../connection.ts";
import { listPacks } from "../manager/list-packs.ts";
import { asText } from "../replies/fields.ts";
import { askOptional, optionalJson } from "../transport/ask-optional.ts";
import { jsonBody } from "../transport/call.ts";
import type { Inspection } from "./inspection.ts";
import { listModels } from "./list-models.ts";
import { readLog } from "./read-log.ts";

/** What a ComfyUI server can tell of itself. */
export function inspectionOf({ http, queue }: Connection): Inspection {
  return {
    models: (folders) => listModels(http, ["/experiment/models", "/models"], folders),
    async modelMetadata({ folder, name }) {
      const path = `/view_metadata/${encodeURIComponent(folder)}?${new URLSearchParams({ filename: name })}`;
      const metadata = await optionalJson(http, path);
      if (!isJsonObject(metadata)) return null;
      const texts = Object.entries(metadata).map(([key, value]) => [
        key,
        http.scrub(asText(value) ?? stringifyJson(value)),
      ]);
      return Object.fromEntries(texts);
    },
    packs: () => listPacks(http),
    queue: () => queue.read(),
    log: () => readLog(http),
    async free({ models, cache }) {
      const body = jsonBody({ unload_models: models, free_memory: cache });
      return (await askOptional(http, { path: "/free", body })) !== null;
    },
  };
}
