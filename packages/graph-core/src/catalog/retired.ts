import { getOwn } from "../json/records.ts";
import { type Catalog, findClass, type Replacement } from "./catalog.ts";

/** What ComfyUI 0.33.0 publishes for its own classes. */
const CORE: Record<string, Replacement[]> = {
  "ConditioningAverage ": [{ class: "ConditioningAverage" }],
  ImageBatch: [
    {
      class: "BatchImagesNode",
      inputs: [
        { name: "images.image0", from: "image1" },
        { name: "images.image1", from: "image2" },
      ],
    },
  ],
  ImageScaleBy: [
    {
      class: "ResizeImageMaskNode",
      widgets: ["upscale_method", "scale_by"],
      inputs: [
        { name: "input", from: "image" },
        { name: "resize_type", value: "scale by multiplier" },
        { name: "resize_type.multiplier", from: "scale_by" },
        { name: "scale_method", from: "upscale_method" },
      ],
    },
  ],
  Load3DAnimation: [{ class: "Load3D" }],
  Preview3DAnimation: [{ class: "Preview3D" }],
  ResizeImagesByLongerEdge: [
    {
      class: "ImageScaleToMaxDimension",
      widgets: ["longer_edge"],
      inputs: [
        { name: "image", from: "images" },
        { name: "largest_size", from: "longer_edge" },
        { name: "upscale_method", value: "lanczos" },
      ],
      outputs: [{ from: 0, to: 0 }],
    },
  ],
  SDV_img2vid_Conditioning: [{ class: "SVD_img2vid_Conditioning" }],
  T2IAdapterLoader: [{ class: "ControlNetLoader", inputs: [{ name: "control_net_name", from: "t2i_adapter_name" }] }],
};

/** How to replace a class that the catalog lacks, by the backend's own word or ComfyUI's, if it has the successor. */
export function replacementOf(className: string, catalog: Catalog): Replacement | undefined {
  if (findClass(catalog, className)) return undefined;
  const published = [catalog.replacements ?? {}, CORE].flatMap((table) => getOwn(table, className) ?? []);
  return published.find((replacement) => findClass(catalog, replacement.class));
}

/**
 * The replacements that the catalog's server makes by itself. One that was never asked is taken to make ComfyUI's own,
 * unless it is too old to have their successors.
 */
export function publishedReplacements(catalog: Catalog): Record<string, Replacement[]> {
  const isRecent = () => Object.values(CORE).every(([first]) => first && findClass(catalog, first.class));
  return catalog.replacements ?? (isRecent() ? CORE : {});
}
