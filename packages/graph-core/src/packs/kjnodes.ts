import type { JsonObject } from "../json/json.ts";
import type { BrowserNode, Pack } from "./pack.ts";

/** A Set and a Get of the same name stand for a wire. */
const browserNodes: Record<string, BrowserNode> = {
  SetNode: { kind: "set", value: "name" },
  GetNode: { kind: "get", value: "name" },
};

/** These have as many numbered sockets as their `inputcount` says. */
const COUNTED = new Set(
  `ConditioningMultiCombine CrossFadeImagesMulti ImageAddMulti ImageBatchMulti ImageConcatMulti JoinStringMulti
   MaskBatchMulti TransitionImagesMulti`.split(/\s+/),
);
const BLOCK_LISTS = ["Flux", "HunyuanVideo", "LTX2", "Wan21"].map((model) => `${model}BlockLoraSelect`);
const SAVERS = new Set(
  "DecodeAndSaveVideo LoraExtractKJ ModelSaveKJ SaveImageKJ SaveImageWithAlpha SaveStringKJ".split(" "),
);
const BUTTONS = new Map([
  ...[...COUNTED].map((name): [string, JsonObject] => [name, { "Update inputs": null }]),
  ...BLOCK_LISTS.map((name): [string, JsonObject] => [name, { "Set all": null }]),
]);
const OWNED = new Set([...Object.keys(browserNodes), ...BUTTONS.keys(), ...SAVERS]);

/** ComfyUI-KJNodes. Its names follow no pattern, so it owns only the classes that have a rule here. */
export const kjNodes: Pack = {
  id: "comfyui-kjnodes",
  owns: (className) => OWNED.has(className),
  browserNodes,
  buttons: (className) => BUTTONS.get(className),
  takesUndeclared: (className, input) => COUNTED.has(className) && /^(conditioning|image|mask|string)_\d+$/.test(input),
  replacesTokens: (className) => SAVERS.has(className),
};
