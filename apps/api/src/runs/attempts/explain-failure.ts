import { BackendError } from "@gesso/comfy";
import type { Deps } from "../../deps.ts";
import { GessoError, toGessoError } from "../../errors.ts";
import type { RunError } from "../status.ts";
import { type Execution, RunFailure, Setback } from "./execution.ts";

/** The setback that an error amounts to, if sending the run again is neither pointless nor a second live job. */
export function toSetback({ post, job }: Execution, error: unknown): Setback | undefined {
  if (error instanceof Setback) return error;
  if (!(error instanceof BackendError)) return undefined;
  const { code, message } = error;
  const trouble = error.isLockedOut
    ? "locked_out"
    : code === "busy"
      ? "busy"
      : code === "unreachable"
        ? "down"
        : undefined;
  if (trouble) post.onTrouble({ kind: trouble, message });
  if (code === "invalid_prompt") {
    const heading = `Backend "${post.backend}" refused this:`;
    const refusal = GessoError.listing("invalid_on_backend", error.findings, heading).message;
    return new Setback("refused", {
      code: "invalid_on_backend",
      node: error.findings[0]?.node ?? null,
      message: refusal,
    });
  }
  if (job && job.arrival !== "unsent")
    return code === "file_missing" ? new Setback("vanished", { code: "output_missing", message }) : undefined;
  return new Setback(trouble === "busy" ? "busy" : trouble ? "unsent" : "refused", {
    code: "backend_unavailable",
    message,
  });
}

/** Why a run fails, as its caller is told. */
export function explainFailure({ log }: Deps, error: unknown): RunError {
  if (error instanceof RunFailure) return error.reason;
  const { code, message } = toGessoError(error);
  if (code === "internal") log.error({ err: error }, "A run failed through a fault of Gesso's");
  return { code: code === "internal" || code === "disk_full" ? code : "backend_unavailable", node: null, message };
}
