import type { BrowserNode, Pack } from "./pack.ts";

const browserNodes: Record<string, BrowserNode> = {
  SetNode: { kind: "set", value: "name" },
  GetNode: { kind: "get", value: "name" },
};

/** KJNodes' Set and Get, which stand for a wire between two nodes of the same name. */
export const getSet: Pack = {
  id: "comfyui-kjnodes",
  owns: (className) => Object.hasOwn(browserNodes, className),
  browserNodes,
};
