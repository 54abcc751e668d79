import type { Fix } from "./fix/fix.ts";
import type { Json } from "./json/json.ts";

/** Something wrong or doubtful in a workflow, with its place. */
export interface Finding {
  severity: "error" | "warning";
  /** ComfyUI's own error type where it has one, such as `value_not_in_list`. */
  code: string;
  /** The flat id of the node at fault. */
  node: string | null;
  input: string | null;
  /** Stands alone: where, what and what next, as in `Load LoRA (#14) · lora_name: ...`. */
  message: string;
  /** The closest valid thing, which a person must judge. */
  suggestion?: Suggestion;
  /** A change that is certain to be right. */
  fix?: Fix;
  /** For a class that is missing: the pack that it comes from, where that is known. */
  pack?: string;
}

/** What may have been meant: a value or a wire for the input, another name for it, or another class for the node. */
export type Suggestion =
  { value: Json } | { link: [node: string, output: number] } | { input: string } | { class: string };

/** A file that cannot be used at all. The message names the cause and the next step. */
export class WorkflowError extends Error {
  override name = "WorkflowError";
  readonly code: string;

  constructor(code: string, message: string) {
    super(message);
    this.code = code;
  }
}
