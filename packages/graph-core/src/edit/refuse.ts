import { WorkflowError } from "../finding.ts";

/** Ends an edit, which then changes nothing. The reason is shown to the artist. */
export function refuse(reason: string): never {
  throw new WorkflowError("edit_refused", reason);
}
