import { getOwn } from "../json/records.ts";
import { type Catalog, findClass } from "./catalog.ts";

/** Classes that ComfyUI renamed, keeping their sockets and the order of their widgets. */
const RENAMED: Record<string, string> = {
  "ConditioningAverage ": "ConditioningAverage",
  SDV_img2vid_Conditioning: "SVD_img2vid_Conditioning",
  T2IAdapterLoader: "ControlNetLoader",
};

/** The new name of a class that the catalog has only under its new name. */
export function successorOf(className: string, catalog: Catalog): string | undefined {
  const successor = getOwn(RENAMED, className);
  return successor && !findClass(catalog, className) && findClass(catalog, successor) ? successor : undefined;
}
