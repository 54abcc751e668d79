import { BackendError } from "../backend.ts";
import { asObject, asText, tryParse } from "../replies/fields.ts";
import { statusFailure } from "../transport/failures.ts";
import type { HttpClient } from "../transport/http-client.ts";

const NO_JOB = "00000000-0000-4000-8000-000000000000";

/** Asks for a job that cannot exist. Unlike `/api/v2/health`, that tries the key, and the ComfyUI behind the server. */
export async function checkV2Server(http: HttpClient): Promise<void> {
  const reply = await http.send({ path: `/api/v2/jobs/${NO_JOB}` });
  if (reply.status === 404 && asText(asObject(asObject(tryParse(reply.text)).error).code)) return;
  if (![200, 404, 405].includes(reply.status)) throw statusFailure(http.url, reply);
  throw new BackendError(
    "not_comfyui",
    `${http.url} does not speak Comfy API v2. Check the port and path. If it is ComfyUI itself, choose that kind.`,
  );
}
