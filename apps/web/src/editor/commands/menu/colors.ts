import type { Colors } from "@gesso/graph-core/edit";

/** The colours that ComfyUI offers, so that a workflow looks the same in both. */
export const COLORS: Record<string, Colors> = {
  Red: { color: "#322", background: "#533", group: "#A88" },
  Brown: { color: "#332922", background: "#593930", group: "#b06634" },
  Yellow: { color: "#432", background: "#653", group: "#b58b2a" },
  Green: { color: "#232", background: "#353", group: "#8A8" },
  Cyan: { color: "#233", background: "#355", group: "#8AA" },
  "Pale blue": { color: "#2a363b", background: "#3f5159", group: "#3f789e" },
  Blue: { color: "#223", background: "#335", group: "#88A" },
  Purple: { color: "#323", background: "#535", group: "#a1309b" },
  Black: { color: "#222", background: "#000", group: "#444" },
};
