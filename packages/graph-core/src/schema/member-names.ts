import type { Growth } from "../catalog/catalog.ts";

/** ComfyUI's own ceiling is 100. */
const MOST_MEMBERS = 1000;

/** The flat name of every input that an autogrow group can have, in order. */
export function memberNames(group: string, { names, prefix = "", max }: Growth): string[] {
  return Array.from({ length: Math.min(max, MOST_MEMBERS) }, (_, at) => `${group}.${names?.[at] ?? prefix + at}`);
}
