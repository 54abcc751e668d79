import { isJsonObject, type Json, type JsonObject } from "../json/json.ts";
import { getOwn, omit } from "../json/records.ts";
import type { Pack } from "./pack.ts";

const VIDEO_LOADER = "video force_rate force_size frame_load_cap skip_first_frames select_every_nth";

/** The widgets that these had when the pack still saved them by position. A dash is a button. */
const OLD_ORDER: Record<string, string> = {
  VHS_LoadImages: "directory - image_load_cap skip_first_images select_every_nth",
  VHS_LoadImagesPath: "directory image_load_cap skip_first_images select_every_nth",
  VHS_LoadVideo: VIDEO_LOADER,
  VHS_LoadVideoPath: VIDEO_LOADER,
  VHS_VideoCombine: "frame_rate loop_count filename_prefix format pingpong save_image",
};

/** Given a VAE, these give or take latents in place of pictures. */
const LOADER = /^VHS_Load(Video|ImagePath)/;
const COMBINER = "VHS_VideoCombine";

/** ComfyUI-VideoHelperSuite, which saves widget values by name. */
export const videoHelperSuite: Pack = {
  id: "comfyui-videohelpersuite",
  owns: (className) => className.startsWith("VHS_"),
  showsOnly: (className, input) =>
    /^(videopreview|choose \w+ to upload)$/.test(input) || (className === "VHS_BatchManager" && input === "count"),
  browserNodes: {
    VHS_SelectLatest: {
      kind: "browser",
      caveat:
        "looks for the newest file on each run in ComfyUI's browser, which Gesso does not do, so the node that it feeds keeps its saved value.",
    },
  },
  drawsNumbers: true,
  replacesTokens: (className) => className === COMBINER,
  takesUndeclared: (className, input) => className === "VHS_BatchManager" && input === "count",
  linksFreely: (className, socket) =>
    className === COMBINER ? socket === "images" : LOADER.test(className) && socket === 0,
  shunsBroadcasts: (className, input) => input === "vae" && (className === COMBINER || LOADER.test(className)),
  writeValues: (_, named) => named,

  readValues(node, saved) {
    const named = Array.isArray(saved) ? nameOldValues(node.class, saved) : saved;
    if (isJsonObject(named)) return renameSaveImage(replaceForceSize(named));
    return Array.isArray(saved) && named === null ? null : undefined;
  },
};

function nameOldValues(className: string, saved: Json[]): JsonObject | null | undefined {
  const names = getOwn(OLD_ORDER, className)?.split(" ");
  if (!names || saved.length === 0) return undefined;
  const named = Object.fromEntries(names.map((name, at) => [name, saved[at] ?? null]));
  const { force_size = "", pingpong = false } = named;
  // A list in any other order would put each value after the first difference into the wrong widget.
  const fits = typeof force_size === "string" && typeof pingpong === "boolean";
  // Only a button's name or a preview came after them.
  const hasMore = saved.slice(names.length).some((value) => typeof value === "number" || typeof value === "boolean");
  return saved.length < names.length || !fits || hasMore ? null : omit(named, ["-"]);
}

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
