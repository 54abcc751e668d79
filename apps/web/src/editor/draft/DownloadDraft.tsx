import { useEffect, useRef, useState } from "react";
import { Button } from "../../design/Button.tsx";
import { Dialog, DialogActions } from "../../design/Dialog.tsx";
import { Notice } from "../../design/Notice.tsx";
import { saveBlob } from "../../shell/download.ts";
import { readFailure } from "../../shell/read-failure.ts";
import { useEditor } from "../store/use-editor.ts";
import { type DraftFormat, type Exported, exportDraft } from "./export-draft.ts";

const MOST_FINDINGS = 5;

/** Saves the draft as a file at once. It shows only to ask about a key, or to say why there is no file. */
export function DownloadDraft({ format, onClose }: { format: DraftFormat; onClose: () => void }) {
  const { template, catalog } = useEditor().state;
  const [exported] = useState((): Exported => {
    try {
      return exportDraft(template, format, catalog);
    } catch (error) {
      return { refusal: readFailure(error).message, findings: [] };
    }
  });
  const isRefused = "refusal" in exported;
  const findings = isRefused ? exported.findings : exported.keys;
  const isPlain = !isRefused && findings.length === 0;
  function save(which: "text" | "withoutKeys") {
    if (!isRefused) saveBlob(new Blob([exported[which]], { type: "application/json" }), exported.filename);
    onClose();
  }
  const hasBegun = useRef(false);
  useEffect(() => {
    if (isPlain && !hasBegun.current) save("text");
    hasBegun.current = true;
  });
  if (isPlain) return null;

  const messages = [...new Set(findings.map(({ message }) => message))];
  return (
    <Dialog
      title={isRefused ? "This could not be downloaded" : "This file would hold a key"}
      description={isRefused ? exported.refusal : "Leaving it out of the file does not change the draft."}
      onClose={onClose}
    >
      <div className="space-y-2 overflow-y-auto px-5 pb-5 empty:hidden">
        {messages.slice(0, MOST_FINDINGS).map((message) => (
          <Notice key={message} tone={isRefused ? "bad" : "warn"}>
            {message}
          </Notice>
        ))}
        {messages.length > MOST_FINDINGS && <p className="text-soft">and {messages.length - MOST_FINDINGS} more</p>}
      </div>
      <DialogActions>
        <Button onClick={onClose}>{isRefused ? "Back to the canvas" : "Cancel"}</Button>
        {!isRefused && (
          <>
            <Button onClick={() => save("text")}>Keep it in</Button>
            <Button variant="primary" onClick={() => save("withoutKeys")}>
              Download without it
            </Button>
          </>
        )}
      </DialogActions>
    </Dialog>
  );
}
