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
}

/** A file that cannot be used at all. The message names the cause and the next step. */
export class WorkflowError extends Error {
  override name = "WorkflowError";
  readonly code: string;

  constructor(code: string, message: string) {
    super(message);
    this.code = code;
  }
}
