import type { Param } from "@gesso/templates";
import type { TemplateView } from "../../registry/template-view.ts";
import type { Answers } from "../../shell/api.ts";

type Covers = Answers["library"]["covers"];

/** A model or a preset, as a picker shows it. */
export interface Choice {
  /** What a run is given. No preset is the empty name. */
  name: string;
  label: string;
  /** Its folder, or its style. */
  note?: string;
  cover?: Covers[number];
}

/** A model's path with `/` between folders. A run sends it in the backend's own spelling, so that makes no difference. */
export function slashed(path: string): string {
  return path.replaceAll("\\", "/");
}

/** A model by its file's name, without folder or extension. */
export function modelLabel(path: string): string {
  return (
    slashed(path)
      .replace(/^.*\//, "")
      .replace(/\.(safetensors|sft|ckpt|pth?|gguf|bin|onnx)$/, "") || path
  );
}

/** No preset, and then each of a template's. */
export function presetChoices({ presets }: TemplateView, covers: Covers): Choice[] {
  return [{ name: "", style: undefined }, ...presets].map(({ name, style }) => ({
    name,
    label: name || "None",
    note: style,
    cover: covers.find((cover) => cover.param === null && cover.name === name),
  }));
}

/** The models that a backend lists or, where any name passes, those that have been used. Those with a picture come first. */
export function modelChoices(param: Param, covers: Covers, listed: string[] | undefined): Choice[] {
  const own = new Map(covers.filter((cover) => cover.param === param.name).map((cover) => [cover.name, cover]));
  const names = listed ?? [...own.keys(), slashed(String(param.default ?? ""))].filter(Boolean);
  return [...new Set(names)]
    .map((name) => ({ name, label: modelLabel(name), note: name, cover: own.get(slashed(name)) }))
    .sort((a, b) => Number(!a.cover) - Number(!b.cover) || a.name.localeCompare(b.name, undefined, { numeric: true }));
}
