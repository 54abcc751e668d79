import type { Pack } from "./pack.ts";

/** ComfyDeploy's plugin, which keeps a workflow's name and version in a node that only the browser has. */
export const comfyDeploy: Pack = {
  id: "comfyui-deploy",
  owns: (className) => className.startsWith("ComfyDeploy") || className.startsWith("ComfyUIDeploy"),
  browserNodes: { ComfyDeploy: { kind: "browser" } },
};
