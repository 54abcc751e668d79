import type { InputSpec } from "@gesso/graph-core";
import type { Editor } from "../store/editor.ts";

export function canExpose(spec: InputSpec): boolean {
  return Boolean(spec.widget);
}
export function exposeWidget(_editor: Editor, _node: string, _input: string): void {}
export function unexposeWidget(_editor: Editor, _node: string, _input: string): void {}
