import type { Template } from "@gesso/templates";
import { useMutation, useQueryClient } from "@tanstack/react-query";
import { lazy, useEffect, useRef } from "react";
import { Button } from "../../design/Button.tsx";
import { Dialog, DialogActions } from "../../design/Dialog.tsx";
import { Notice } from "../../design/Notice.tsx";
import { Skeleton } from "../../design/Skeleton.tsx";
import { type Answers, useTRPC, useTRPCClient } from "../../shell/api.ts";
import { Failure, readFailure } from "../../shell/read-failure.ts";
import { addClasses } from "../draft/add-classes.ts";
import { useDraft } from "../draft/use-draft.ts";
import { useEditor } from "../store/use-editor.ts";
import { nameInComfy } from "./use-loans.ts";

const JoinDialog = lazy(async () => ({ default: (await import("../commit/JoinDialog.tsx")).JoinDialog }));

const TITLE = "Bring back from ComfyUI";
/** In the merge ComfyUI is "ours", whose new nodes keep their ids: its file may be saved and brought back again. */
const NAMES = { ours: "ComfyUI", theirs: "Gesso" };

type Returning = NonNullable<Answers["drafts"]["readLoan"]> & { backend: string; ours: Template };

/** Takes what was saved in ComfyUI into the draft as one step to undo, merged with what was edited here meanwhile. */
export function BringBack({ onClose }: { onClose: () => void }) {
  const editor = useEditor();
  const sync = useDraft();
  const { drafts } = useTRPCClient();
  const loansFilter = useTRPC().drafts.loans.pathFilter();
  const queryClient = useQueryClient();
  const { id, branch } = sync.state;
  const isOpen = useRef(true);

  const apply = ({ backend, ours, theirs, receipt, catalog, lost }: Returning, template: Template) => {
    if (editor.state.template !== ours)
      return editor.notify("error", "The draft changed meanwhile. Bring it back again.");
    addClasses(editor, catalog);
    editor.change("Bring back from ComfyUI", () => template);
    const undo = { label: "Undo", run: () => editor.state.template === template && editor.undo() };
    if (lost.length > 0) editor.notify("warning", `Brought back from ComfyUI. ${lost.join(" ")}`, undo);
    else editor.notify("info", "Brought back from ComfyUI.", undo);
    // Only once the draft is saved may the file be replaced. If this fails, the file still counts as not brought back.
    void sync
      .sync()
      .then(async () => sync.state.isUnsent || drafts.returned.mutate({ id, branch, backend, receipt, theirs }))
      .then(() => queryClient.invalidateQueries(loansFilter))
      .catch(() => {});
  };
  const read = useMutation({
    async mutationFn(): Promise<Returning | undefined> {
      const loans = await drafts.loans.query({ id, branch });
      const loan =
        loans.find(({ hasChanges }) => hasChanges) ??
        loans.find((it) => it.backend === editor.state.backend?.name) ??
        loans[0];
      const backend = loan?.backend ?? editor.state.backend?.name ?? "";
      const file = await drafts.readLoan.query({ id, branch, backend });
      if (!file) {
        const message = `${nameInComfy(loan?.path ?? id)} is just as Gesso left it. Save it in ComfyUI (Ctrl+S), then try again.`;
        throw new Failure({ code: "unchanged", message });
      }
      const returning = { ...file, backend, ours: editor.state.template };
      const { template } = await drafts.join.mutate({ base: file.base, ours: file.theirs, theirs: returning.ours });
      if (!template || !isOpen.current) return returning;
      apply(returning, template);
      onClose();
    },
  });
  const { mutate } = read;
  useEffect(() => {
    isOpen.current = true;
    const begin = setTimeout(mutate);
    return () => {
      clearTimeout(begin);
      isOpen.current = false;
    };
  }, [mutate]);

  const { data: returning, error } = read;
  if (returning) {
    const losses = returning.lost.length > 0 && (
      <Notice tone="warn" className="m-3">
        {returning.lost.join("\n")}
      </Notice>
    );
    const { base, ours, theirs } = returning;
    const onJoin = (template: Template) => apply(returning, template);
    return (
      <JoinDialog
        title={TITLE}
        names={NAMES}
        three={{ base, ours: theirs, theirs: ours }}
        head={losses}
        onJoin={onJoin}
        onClose={onClose}
      />
    );
  }
  return (
    <Dialog
      title={TITLE}
      description={error ? readFailure(error).message : "Reading what you saved there."}
      onClose={onClose}
    >
      {!error && <Skeleton className="mx-5 mb-5 h-8" />}
      <DialogActions>
        <Button onClick={onClose}>Cancel</Button>
        {error && (
          <Button variant="primary" onClick={() => mutate()}>
            Try again
          </Button>
        )}
      </DialogActions>
    </Dialog>
  );
}
