import { useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { Link } from "@tanstack/react-router";
import { ExternalLink } from "lucide-react";
import { useEffect, useRef } from "react";
import { Only } from "../../access/Only.tsx";
import { Button, buttonClass } from "../../design/Button.tsx";
import { Dialog, DialogActions } from "../../design/Dialog.tsx";
import { Notice } from "../../design/Notice.tsx";
import { Skeleton } from "../../design/Skeleton.tsx";
import { useTRPC } from "../../shell/api.ts";
import { readFailure } from "../../shell/read-failure.ts";
import { useDraft } from "../draft/use-draft.ts";
import { useEditor } from "../store/use-editor.ts";
import { nameInComfy, useLoans } from "./use-loans.ts";

const TITLE = "Open in ComfyUI";

/** Saves the draft among the workflows of the chosen backend, and leads the artist to it. */
export function LendDialog({ onClose }: { onClose: () => void }) {
  const chosen = useEditor().state.backend?.name;
  const { data: backends, error } = useQuery(useTRPC().backends.names.queryOptions());
  const backend = backends?.find(({ name }) => name === chosen) ?? backends?.[0];
  if (backend) return <Lending backend={backend} onClose={onClose} />;
  if (!backends && !error) return null;
  const why = error ? readFailure(error).message : "The sandbox has no editor of its own. This takes a real ComfyUI.";
  return (
    <Dialog title={TITLE} description={why} onClose={onClose}>
      <DialogActions>
        <Button onClick={onClose}>Cancel</Button>
        <Only least="admin">
          <Link to="/backends" className={buttonClass({ variant: "primary" })}>
            Connect a ComfyUI
          </Link>
        </Only>
      </DialogActions>
    </Dialog>
  );
}

function Lending({ backend, onClose }: { backend: { name: string; url: string }; onClose: () => void }) {
  const editor = useEditor();
  const sync = useDraft();
  const trpc = useTRPC();
  const queryClient = useQueryClient();
  const canReturn = useLoans().data?.some((loan) => loan.backend === backend.name);
  const lend = useMutation(
    trpc.drafts.lend.mutationOptions({
      onSettled: () => queryClient.invalidateQueries(trpc.drafts.loans.pathFilter()),
    }),
  );
  const send = (consent: { setAside?: boolean; allowSecrets?: boolean } = {}) => {
    const { id, branch } = sync.state;
    lend.mutate({ id, branch, backend: backend.name, template: editor.state.template, ...consent });
  };
  const hasBegun = useRef(false);
  useEffect(() => {
    if (!hasBegun.current) send();
    hasBegun.current = true;
  });
  const failure = lend.error ? readFailure(lend.error) : undefined;
  const isUnreturned = failure?.code === "conflict";
  const hasKey = failure?.code === "secret_found";
  const retry = () => send({ setAside: isUnreturned, allowSecrets: hasKey || lend.variables?.allowSecrets });
  const bringBack = () => editor.state.commands.find(({ id }) => id === "draft.bringBack")?.run();
  const where = `among the workflows of ${backend.name}.`;
  const description = lend.data
    ? `The draft is saved ${where}`
    : failure
      ? "Nothing was saved."
      : `Saving the draft ${where}`;

  return (
    <Dialog title={TITLE} description={description} onClose={onClose}>
      <div className="space-y-3 overflow-y-auto px-5 pb-5">
        {failure ? (
          <Notice tone={isUnreturned || hasKey ? "warn" : "bad"}>
            {failure.message}
            {isUnreturned && " Setting them aside keeps them in a copy beside it."}
          </Notice>
        ) : lend.data ? (
          <ol className="wrap-anywhere list-decimal space-y-1.5 pl-5 marker:text-faint">
            <li>
              In ComfyUI, open Workflows (W), refresh the list, and choose{" "}
              <strong className="font-semibold">{nameInComfy(lend.data.path)}</strong>.
            </li>
            <li>Edit it, and save it under the same name (Ctrl+S).</li>
            <li>Come back here and choose Bring back. Parameters and outputs are kept.</li>
          </ol>
        ) : (
          <Skeleton className="h-24" />
        )}
        {lend.data?.setAside && (
          <Notice tone="info">The earlier changes are kept as {nameInComfy(lend.data.setAside)}.</Notice>
        )}
      </div>
      <DialogActions>
        <Button onClick={onClose}>{lend.data ? "Done" : "Cancel"}</Button>
        {failure && (
          <Button onClick={retry}>{isUnreturned ? "Set them aside" : hasKey ? "Save it anyway" : "Try again"}</Button>
        )}
        {isUnreturned && canReturn && (
          <Button variant="primary" onClick={bringBack}>
            Bring them back
          </Button>
        )}
        {lend.data && (
          <a
            href={backend.url}
            target="_blank"
            rel="noreferrer"
            onClick={onClose}
            className={buttonClass({ variant: "primary" })}
          >
            <ExternalLink size={15} />
            Go to ComfyUI
          </a>
        )}
      </DialogActions>
    </Dialog>
  );
}
