import { useMutation, useQuery } from "@tanstack/react-query";
import { useEffect, useId, useState } from "react";
import { Button } from "../../design/Button.tsx";
import { Dialog, DialogActions } from "../../design/Dialog.tsx";
import { formatBytes, plural } from "../../design/format.ts";
import { Notice } from "../../design/Notice.tsx";
import { ProgressBar } from "../../design/ProgressBar.tsx";
import { useTRPC } from "../../shell/api.ts";
import { readFailure } from "../../shell/read-failure.ts";
import { uploadFile } from "../../shell/upload-file.ts";
import { ImportForm } from "./ImportForm.tsx";
import type { Into, Secrets } from "./import-draft.ts";
import { SecretChoice } from "./SecretChoice.tsx";
import type { Caption } from "./shelf.ts";

interface ImportDialogProps {
  file: File;
  caption: Caption | undefined;
  /** The template of which it is offered as a revision. */
  into: Into | undefined;
  /** How many files wait behind this one. */
  waiting: number;
  onDone: () => void;
  onCancel: () => void;
}

const ONCE = { staleTime: Number.POSITIVE_INFINITY, gcTime: 0, retry: false, refetchOnWindowFocus: false };

/** Uploads a file and has the server read it, then asks how to commit it. */
export function ImportDialog({ file, caption, into, waiting, onDone, onCancel }: ImportDialogProps) {
  const [secrets, setSecrets] = useState<Secrets>("refuse");
  const upload = useQuery({ queryKey: ["import", useId()], queryFn: () => uploadFile(file), ...ONCE });
  const fileId = upload.data?.id ?? "";
  const { mutate: discard } = useMutation(useTRPC().files.discard.mutationOptions());
  // The upload may hold a key. A revision keeps its own copy, so nothing needs it once the dialog has closed.
  useEffect(() => () => void (fileId && discard({ id: fileId })), [fileId, discard]);
  const inspection = useQuery(
    useTRPC().registry.inspect.queryOptions({ file: fileId, secrets }, { ...ONCE, enabled: upload.isSuccess }),
  );
  const error = upload.error ?? inspection.error;
  const facts = [
    file.name,
    formatBytes(file.size),
    inspection.data && plural(inspection.data.nodeCount, "node"),
    waiting > 0 && `${plural(waiting, "more file")} to come`,
  ];
  const cancel = (
    <>
      <Button onClick={onCancel}>{waiting > 0 ? "Cancel all" : "Cancel"}</Button>
      {waiting > 0 && <Button onClick={onDone}>Skip</Button>}
    </>
  );

  return (
    <Dialog wide title="Import a workflow" description={facts.filter(Boolean).join(" · ")} onClose={onCancel}>
      {inspection.data ? (
        <ImportForm
          fileId={fileId}
          secrets={secrets}
          asNew={inspection.data}
          caption={caption}
          into={into}
          cancel={cancel}
          onDone={onDone}
        />
      ) : readFailure(error).code === "secret_found" ? (
        <SecretChoice refusal={readFailure(error)} cancel={cancel} onChoose={setSecrets} />
      ) : (
        <>
          <div className="overflow-y-auto px-5 pb-5">
            {error ? (
              <Notice tone="bad" title="This file was not imported">
                {readFailure(error).message}
              </Notice>
            ) : (
              <div className="space-y-2 py-6 text-soft">
                <p>{upload.isSuccess ? "Reading the workflow…" : "Uploading…"}</p>
                <ProgressBar label="Importing" />
              </div>
            )}
          </div>
          <DialogActions>{cancel}</DialogActions>
        </>
      )}
    </Dialog>
  );
}
