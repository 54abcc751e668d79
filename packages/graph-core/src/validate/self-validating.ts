import type { InputSpec } from "../catalog/catalog.ts";
import type { Json } from "../json/json.ts";
import { getOwn } from "../json/records.ts";
import { error, offering, type Problem, quote } from "../wording.ts";

/** Classes with a validator of their own, which turns off the server's range and list checks on these inputs. */
const SELF_VALIDATING: Record<string, "all" | string[]> = {
  "Combo Clone": "all",
  CustomCombo: "all",
  FluxProUltraImageNode: ["aspect_ratio"],
  Load3D: "all",
  Load3DAdvanced: "all",
  ModelAttentionBackend: ["attention"],
  SelectCLIPDevice: ["device"],
  SelectModelDevice: ["device"],
  SelectVAEDevice: ["device"],
  VHS_LoadAudio: "all",
  VHS_LoadAudioUpload: "all",
  VHS_LoadImages: "all",
  VHS_LoadImagesPath: "all",
  WebcamCapture: ["image"],
};

/** Whether the node itself decides what this input may hold. Uploads always do, and are not listed here. */
export function validatesItself(className: string, input: string): boolean {
  const inputs = getOwn(SELF_VALIDATING, className);
  return inputs === "all" || (inputs?.includes(input) ?? false);
}

/** What a node's own validator would say, where that needs nothing but the value. */
export function checkByOwnRule(className: string, spec: InputSpec, value: Json): Problem | undefined {
  if (className !== "FluxProUltraImageNode") return undefined;
  const [, width, height] = /^\s*\+?(\d+)\s*:\s*\+?(\d+)\s*$/.exec(String(value)) ?? [];
  const ratio = Number(width) / Number(height);
  if (ratio >= 1 / 4 && ratio <= 4) return undefined;
  const problem = error("custom_validation_failed", `${quote(value)} is not a ratio from 1:4 to 4:1.`);
  return Number.isNaN(ratio)
    ? offering(problem, spec.default, "Its default")
    : offering(problem, ratio > 4 ? "4:1" : "1:4");
}
