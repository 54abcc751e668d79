import { type Catalog, WorkflowError } from "@gesso/graph-core";
import type { Template } from "@gesso/templates";
import { useState } from "react";
import { useEditor } from "../store/use-editor.ts";

/** A change to the draft, which may refuse by throwing `WorkflowError`. */
export type Change = (template: Template, catalog: Catalog) => Template;

/** Makes changes to the draft, and holds the reason why the last one was refused, to show in place. */
export function useAttempt() {
  const editor = useEditor();
  const [error, setError] = useState<string>();
  function attempt(label: string, change: Change, merge?: string): boolean {
    try {
      editor.change(label, (template) => change(template, editor.state.catalog), { merge });
      setError(undefined);
      return true;
    } catch (refusal) {
      if (!(refusal instanceof WorkflowError)) throw refusal;
      setError(refusal.message);
      return false;
    }
  }
  return { error, attempt, setError };
}
