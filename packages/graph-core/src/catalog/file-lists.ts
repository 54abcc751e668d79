import type { Json, JsonObject } from "../json/json.ts";
import type { InputSpec } from "./catalog.ts";

type Upload = NonNullable<InputSpec["upload"]>;

const MODEL_FILE = /\.(safetensors|sft|ckpt|pt2?|pth|bin|pkl|gguf|onnx|engine|torchscript)$/i;
const MODEL_INPUT =
  /ckpt|checkpoint|lora|vae|unet|clip|model|control_?net|encoder|gligen|hypernet|adapter|upscale|^name$|^bg_removal/i;
/** What loaders list even when no file is installed. */
const STAND_IN = /^(\[?none\]?|pixel_space|tae\w+|baked vae)$/i;

const UPLOADS: [Upload, RegExp][] = [
  ["image", /\.(png|jpe?g|webp|gif|bmp|tiff?|avif)$/i],
  ["video", /\.(mp4|webm|mkv|mov|avi|gif)$/i],
  ["audio", /\.(mp3|wav|flac|ogg|opus|m4a|mp4|webm)$/i],
  ["file", /\.(latent|txt|pdf)$/i],
];

/** Whether a combo lists model files. `/object_info` does not say, and the list may be empty. */
export function listsModels(name: string, options: Json[]): boolean {
  if (name === "model_path" || options.some((option) => typeof option === "string" && MODEL_FILE.test(option)))
    return true;
  return MODEL_INPUT.test(name) && options.every((option) => typeof option === "string" && STAND_IN.test(option));
}

/** The kind of input file that a combo lists, by its flag or, for packs that set none, by its name and options. */
export function uploadKind(name: string, options: Json[], settings: JsonObject): Upload | undefined {
  const flagged = UPLOADS.find(([kind]) => settings[`${kind}_upload`] === true);
  if (flagged) return flagged[0];
  if (settings.animated_image_upload === true) return "image";
  const named = UPLOADS.find(([kind]) => kind === (name === "latent" ? "file" : name));
  if (!named) return undefined;
  const [kind, file] = named;
  return options.length === 0 || options.some((option) => typeof option === "string" && file.test(option))
    ? kind
    : undefined;
}
