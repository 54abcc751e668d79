import { readReplacements } from "../catalog/replacements.ts";
import { catalog } from "./catalog.ts";

const entry = (old_node_id, new_node_id, more = {}) => [
  { new_node_id, old_node_id, old_widget_ids: null, input_mapping: null, output_mapping: null, ...more },
];

/** A small `/node_replacements`: a plain rename, moved widgets, and moved outputs. */
export const published = {
  Negate: entry("Negate", "Invert"),
  Zoom: entry("Zoom", "Resize", {
    old_widget_ids: ["crisp", "legacy", "times"],
    input_mapping: [
      { new_id: "mode", set_value: "scale" },
      { new_id: "mode.factor", old_id: "times" },
      { new_id: "sharp", old_id: "crisp" },
    ],
  }),
  OldLoader: entry("OldLoader", "Loader", {
    input_mapping: [{ new_id: "ckpt_name", old_id: "file" }],
    output_mapping: [
      { new_idx: 1, old_idx: 0 },
      { new_idx: 0, old_idx: 1 },
    ],
  }),
  Pair: entry("Pair", "Batch", { input_mapping: [{ new_id: "images.image0", old_id: "first" }] }),
};

/** The test catalog, from a backend that publishes them. */
export const retiring = { ...catalog, replacements: readReplacements(published) };
