import { randomUUID } from "node:crypto";
import { BackendError } from "../backend.ts";
import { asList, asObject } from "../replies/fields.ts";
import { optionalJson } from "../transport/ask-optional.ts";
import type { HttpClient } from "../transport/http-client.ts";
import { command, expectTaken } from "./command.ts";
import type { FoundManager } from "./find-manager.ts";

/** Puts a model's download in Manager's queue. */
export async function queueModel(
  http: HttpClient,
  { root }: FoundManager,
  { url, folder, name }: { url: string; folder: string; name: string },
): Promise<void> {
  const parts = `${folder}/${name}`.split(/[\\/]/);
  const isPlain = parts.every((part) => part !== "" && !/\.\.|[:<>]/.test(part)) && !folder.startsWith("custom_nodes");
  if (!isPlain || !/^https?:$/.test(URL.parse(url)?.protocol ?? "")) {
    const words = `${JSON.stringify(name)} cannot be installed. It needs an http(s) address, and a name inside a model folder.`;
    throw new BackendError("refused", words);
  }
  const filename = parts.pop() ?? "";
  const place = parts.join("/");
  // Manager 3 downloads only what its own list has under the same file name, folder and base model.
  const known = asList(asObject(await optionalJson(http, `${root}/externalmodel/getlist?mode=cache`)).models)
    .map(asObject)
    .filter((model) => model.filename === filename)
    .find(({ save_path }) => save_path === place || (save_path === "default" && place === folder));
  const { type = folder, base = "", save_path = place } = known ?? {};
  const task = { ui_id: randomUUID(), client_id: "gesso", name: filename, filename, url, type, base, save_path };
  const reply = await command(http, `${root}/manager/queue/install_model`, task);
  if (reply.status === 400 && !known && !/Invalid model data/.test(reply.text)) {
    throw new BackendError(
      "refused",
      `ComfyUI-Manager at ${http.url} downloads only the models on its own list, which has no ${JSON.stringify(name)} for ${folder}. Put the file in models/${place} by hand.`,
    );
  }
  expectTaken(http.url, reply, `download ${name}`);
}
