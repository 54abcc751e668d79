import { getOwn } from "../json/records.ts";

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
