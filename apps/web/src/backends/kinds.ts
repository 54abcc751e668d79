import type { BackendView } from "@gesso/api";

/** How each kind of backend is named, and what its form asks. */
export const KINDS: Record<BackendView["kind"], { label: string; example: string; keyHelp: string }> = {
  comfyui: {
    label: "ComfyUI",
    example: "http://127.0.0.1:8188",
    keyHelp: "Only if a proxy before it asks for a bearer token.",
  },
  cloud: {
    label: "Comfy Cloud",
    example: "https://cloud.comfy.org",
    keyHelp: "From your Comfy account.",
  },
  "api-v2": {
    label: "Comfy API v2",
    example: "http://127.0.0.1:8189",
    keyHelp: "Sent as a bearer token, if it asks for one.",
  },
};
