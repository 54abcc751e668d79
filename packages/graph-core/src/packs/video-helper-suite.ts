import { isJsonObject, type JsonObject } from "../json/json.ts";
import { omit } from "../json/records.ts";
import type { Pack } from "./pack.ts";

/** The widgets of these have been reordered since the pack saved arrays. */
const REORDERED = /^VHS_(VideoCombine|LoadVideo|LoadImages)/;

/** ComfyUI-VideoHelperSuite, which saves widget values by name. */
export const videoHelperSuite: Pack = {
  id: "comfyui-videohelpersuite",
  owns: (className) => className.startsWith("VHS_"),
  replacesTokens: (className) => className === "VHS_VideoCombine",
  takesUndeclared: (className, input) => className === "VHS_BatchManager" && input === "count",
  writeValues: (_, named) => named,

  readValues(node, saved) {
    if (isJsonObject(saved)) return renameSaveImage(replaceForceSize(saved));
    return Array.isArray(saved) && REORDERED.test(node.class) ? null : undefined;
  },
};

function renameSaveImage(saved: JsonObject): JsonObject {
  return saved.save_image === undefined ? saved : { save_output: saved.save_image, ...omit(saved, ["save_image"]) };
}

/** `force_size` once chose which of the custom sizes counted. Now 0 turns one off. */
function replaceForceSize(saved: JsonObject): JsonObject {
  const size = saved.force_size;
  if (typeof size !== "string") return saved;
  const named = omit(saved, ["force_size"]);
  const [, width, height] = /^(\d+|\?)x(\d+|\?)$/.exec(size) ?? [];
  if (width && height) return { ...named, custom_width: Number(width) || 0, custom_height: Number(height) || 0 };
  if (size === "Disabled" || size === "Custom Height") named.custom_width = 0;
  if (size === "Disabled" || size === "Custom Width") named.custom_height = 0;
  return named;
}
