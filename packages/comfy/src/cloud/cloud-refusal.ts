import { type Finding, nodeLabel, type Prompt } from "@gesso/graph-core";
import { BackendError } from "../backend.ts";
import { refusal } from "../jobs/read-acceptance.ts";
import { asObject, asText, asTexts, tryParse } from "../replies/fields.ts";
import type { Reply } from "../transport/call.ts";
import { gist, lockedOut } from "../transport/failures.ts";

/** The error for a submit that Comfy Cloud turned down for a reason of its own. Null if ComfyUI could have said the same. */
export function cloudRefusal(url: string, { status, text }: Reply, prompt: Prompt): BackendError | null {
  const error = asObject(asObject(tryParse(text)).error);
  const type = asText(error.type) ?? "";
  if (status === 429 && type === "QUEUE_LIMIT") {
    return new BackendError("busy", `The workspace's queue at ${url} is full. Try again when some jobs have ended.`);
  }
  // These come with the status of a full queue, but no retry gets past them.
  if (status === 429 && /PAYMENT_REQUIRED|^FREE_TIER_/.test(type)) {
    const next = "Add credit or a plan to the account that the backend's key belongs to.";
    return lockedOut(new BackendError("refused", `${url} asks for payment${gist(text)}. ${next}`));
  }
  if (status === 413) {
    return new BackendError("refused", `${url} refused the workflow as too large (HTTP 413). Make it smaller.`);
  }
  if (status !== 403 || type !== "PARTNER_NODE_DISABLED") return null;
  const next = "Use another node, or ask the workspace's admin to allow its provider.";
  const barred = asTexts(error.class_types);
  const findings = Object.keys(prompt)
    .filter((node) => barred.includes(prompt[node]?.class_type ?? ""))
    .map((node): Finding => {
      const message = `${nodeLabel(prompt, node)}: the workspace's policy bars this partner node. ${next}`;
      return { severity: "error", code: "partner_node_disabled", node, input: null, message };
    });
  if (findings.length > 0) return refusal(url, findings);
  return new BackendError("refused", `The workspace's policy at ${url} bars a partner node${gist(text)}. ${next}`);
}
