import type { Json, Prompt } from "@gesso/graph-core";
import { SentFiles } from "../polled/sent-files.ts";
import { asObject, asText, tryParse } from "../replies/fields.ts";
import { notComfyui, statusFailure } from "../transport/failures.ts";
import { fileForm, safeName } from "../transport/file-form.ts";
import type { HttpClient } from "../transport/http-client.ts";

/** The route of an asset. */
export function assetPath(id: string): string {
  return `/api/v2/assets/${encodeURIComponent(id)}`;
}

/** The input files on a Comfy API v2 server, by the ids of their assets. */
export function v2Assets(http: HttpClient): SentFiles {
  return new SentFiles({
    async upload(file) {
      const fields = { file_path: safeName(file.name), content_type: "application/octet-stream" };
      const reply = await http.send({ path: "/api/v2/assets", body: fileForm("file", file, fields) });
      if (reply.status >= 300) throw statusFailure(http.url, reply);
      const id = asText(asObject(tryParse(reply.text)).id);
      if (!id) throw notComfyui(http.url, `${reply.route} gave no asset id`);
      return id;
    },
    has: async (id) => (await http.send({ path: assetPath(id) })).status === 200,
  });
}

/** A prompt in which the names of the files that we sent have become references to their assets. */
export function withAssets(prompt: Prompt, assets: SentFiles): Prompt {
  const refer = (value: Json): Json => {
    const id = typeof value === "string" ? assets.handleOf(value) : undefined;
    return id === undefined ? value : { __type: "core/ASSET", info: { id } };
  };
  return Object.fromEntries(
    Object.entries(prompt).map(([id, node]) => {
      const inputs = Object.entries(node.inputs ?? {}).map(([name, value]) => [name, refer(value)]);
      return [id, { ...node, inputs: Object.fromEntries(inputs) }];
    }),
  );
}
