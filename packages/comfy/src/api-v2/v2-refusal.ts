import type { JsonObject, Prompt } from "@gesso/graph-core";
import { BackendError } from "../backend.ts";
import { refusal } from "../jobs/read-acceptance.ts";
import { asObject, asText, tryParse } from "../replies/fields.ts";
import { readFindings } from "../replies/read-findings.ts";
import type { Reply } from "../transport/call.ts";
import { statusFailure } from "../transport/failures.ts";

/** The error for a submit that a Comfy API v2 server turned down. */
export function v2Refusal(url: string, reply: Reply, prompt: Prompt): BackendError {
  const { code, message, details } = asObject(asObject(tryParse(reply.text)).error);
  if (code === "missing_asset") {
    return new BackendError("file_missing", `${url} no longer has an input file of this job. Run it again.`);
  }
  if (code !== "invalid_workflow") return statusFailure(url, reply);
  const error = comfyError(asText(message) ?? "", prompt);
  return refusal(url, readFindings({ error, node_errors: asObject(asObject(details).node_errors) }, prompt));
}

// Of ComfyUI's own error only the message is passed on, which names a missing class or its node's title.
function comfyError(message: string, prompt: Prompt): JsonObject {
  if (message === "Prompt has no outputs") return { type: "prompt_no_outputs" };
  const name = /^Node '(.*)' not found\.|node (\S+) does not exist\./.exec(message)?.slice(1).find(Boolean);
  const named = Object.entries(prompt).filter(
    ([, node]) => name && [node.class_type, node._meta?.title].includes(name),
  );
  const node_id = named[0]?.[0];
  return node_id === undefined ? { message } : { type: "missing_node_type", extra_info: { node_id } };
}
