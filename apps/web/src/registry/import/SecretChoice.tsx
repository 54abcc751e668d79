import { Eraser } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "../../design/Button.tsx";
import { DialogActions } from "../../design/Dialog.tsx";
import { Notice } from "../../design/Notice.tsx";
import type { Failure } from "../../shell/read-failure.ts";
import type { Secrets } from "./import-draft.ts";

interface SecretChoiceProps {
  refusal: Failure;
  cancel: ReactNode;
  onChoose: (secrets: Secrets) => void;
}

/** Says where a refused file has an API key, and offers to import it without the key, or as it is. */
export function SecretChoice({ refusal: { details }, cancel, onChoose }: SecretChoiceProps) {
  const isOne = details.length === 1;
  return (
    <>
      <div className="space-y-3 overflow-y-auto px-5 pb-5">
        <Notice tone="bad" title={isOne ? "This file seems to hold a key" : "This file seems to hold keys"}>
          <ul className="mt-1 space-y-1">
            {[...details.entries()].map(([index, { message }]) => (
              <li key={index}>{message}</li>
            ))}
          </ul>
        </Notice>
        <p className="text-soft">
          A revision can never be changed or deleted, so nothing was committed. Gesso can import a copy without{" "}
          {isOne ? "the key" : "the keys"}, and leaves your own file as it is. If this is a false alarm,{" "}
          <button type="button" className="link" onClick={() => onChoose("allow")}>
            import it unchanged
          </button>
          .
        </p>
      </div>
      <DialogActions>
        {cancel}
        <Button variant="primary" icon={Eraser} onClick={() => onChoose("remove")}>
          {isOne ? "Remove the key" : "Remove the keys"}
        </Button>
      </DialogActions>
    </>
  );
}
