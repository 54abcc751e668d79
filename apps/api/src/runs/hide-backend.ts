import { SANDBOX } from "../backends/backend-pool.ts";
import { GessoError, toGessoError } from "../errors.ts";
import type { Manifest } from "./manifest.ts";
import type { PreviewEvent, RunEvent } from "./run-event.ts";
import type { RunError } from "./status.ts";

// A backend is named after its address by default, and ComfyUI has no sign-in: who knows where it is can run anything.

/** What an app is told of the backend that has its run. */
export function hideName(backend: string): string {
  return backend === SANDBOX ? SANDBOX : "comfyui";
}

/** A refused run, as an app is told of it. */
export function hideInRefusal(thrown: unknown): unknown {
  const { code, message, details } = toGessoError(thrown);
  if (code === "backend_unavailable")
    return new GessoError(code, "No backend can take the run right now. Try again later.");
  if (code !== "invalid_inputs" && code !== "invalid_on_backend") return thrown;
  const hidden = details.map((detail) => ({ ...detail, message: hideInText(detail.message) }));
  return new GessoError(code, hideInText(message), hidden);
}

/** A run's error, as an app is told of it. A traceback holds the backend's paths. */
export function hideInError({ code, node, message }: RunError): RunError {
  if (code === "backend_unavailable") return { code, node, message: "The backend stopped answering. Try again later." };
  if (code === "stalled") return { code, node, message: "The backend stopped working on the job. Try again later." };
  if (code === "lost") return { code, node, message: "The backend lost the job, and it was not sent again." };
  return { code, node, message: code === "withdrawn" || code === "gate_failed" ? message : hideInText(message) };
}

/** An event, as an app is told of it. */
export function hideInEvent<Event extends RunEvent | PreviewEvent>(event: Event): Event {
  if (event.type === "waiting") return { ...event, message: "The run is waiting for its backend." };
  return event.type === "status" && event.error ? { ...event, error: hideInError(event.error) } : event;
}

/** A manifest, as an app is told of it. */
export function hideInManifest(manifest: Manifest): Manifest {
  return {
    ...manifest,
    error: manifest.error && hideInError(manifest.error),
    backend: hideName(manifest.backend),
    attempts: manifest.attempts.map(({ backend, setback, ...attempt }) => ({
      ...attempt,
      backend: hideName(backend),
      setback: setback && {
        code: setback.code,
        message: setback.code === "rejected" ? setback.message : "The run was sent again.",
      },
    })),
    cachedFrom: null,
    cost: null,
    files: manifest.files.filter(({ path }) => path !== "backend.log"),
  };
}

function hideInText(text: string): string {
  return text
    .replace(/\bBackend "[^\n]*?"(?= )/g, "The backend")
    .replace(/\bbackend "[^\n]*?"(?=[ .,:]|$)/gm, "the backend")
    .replace(/\bComfyUI at \S+/g, "ComfyUI")
    .replace(/\bhttps?:\/\/\S+(?= [a-z])/g, "the backend");
}
