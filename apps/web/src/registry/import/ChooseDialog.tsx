import { useQuery } from "@tanstack/react-query";
import { FileUp, FolderOpen, LayoutGrid } from "lucide-react";
import { type ClipboardEvent, type FormEvent, lazy, Suspense, useEffect, useRef, useState } from "react";
import { Button } from "../../design/Button.tsx";
import { Dialog, DialogActions } from "../../design/Dialog.tsx";
import { Field } from "../../design/Field.tsx";
import { useFilePicker } from "../../design/use-file-picker.tsx";
import { useTRPC } from "../../shell/api.ts";
import type { Shelf } from "./BrowseDialog.tsx";
import { checkPasted, readPasted } from "./read-pasted.ts";
import type { Caption } from "./shelf.ts";

const BrowseDialog = lazy(async () => ({ default: (await import("./BrowseDialog.tsx")).BrowseDialog }));

interface ChooseDialogProps {
  /** Text that was pasted on the page and is no workflow yet, to be mended here. */
  pasted: string;
  onFiles: (files: File[], caption?: Caption) => void;
  onClose: () => void;
}

/** Asks for a workflow, as a file or as text. A paste that holds one goes straight on. */
export function ChooseDialog({ pasted, onFiles, onClose }: ChooseDialogProps) {
  const [text, setText] = useState(pasted);
  const [problem, setProblem] = useState(() => (pasted ? checkPasted(pasted).problem : undefined));
  // Every kind of file is offered, since a workflow is known by its bytes and not by its name.
  const picker = useFilePicker((file) => onFiles([file]));

  const backends = useQuery(useTRPC().backends.names.queryOptions()).data;
  const [shelf, setShelf] = useState<Shelf>();

  const box = useRef<HTMLTextAreaElement>(null);
  useEffect(() => {
    if (problem && box.current) showPlace(box.current, problem);
  }, [problem]);

  const submit = (event: FormEvent) => {
    event.preventDefault();
    const { file, problem } = text.trim() ? checkPasted(text) : { problem: "Paste a workflow here, or choose a file." };
    if (file) onFiles([file]);
    else setProblem(problem);
  };
  const paste = (event: ClipboardEvent) => {
    const { files, text: fresh } = readPasted(event.clipboardData);
    const isMending = text !== "" && event.target instanceof HTMLTextAreaElement;
    if (files.length === 0 && (isMending || !fresh.trim())) return;
    event.preventDefault();
    if (files.length > 0) return onFiles(files);
    setText(fresh);
    setProblem(checkPasted(fresh).problem);
  };

  if (shelf && backends) {
    return (
      <Suspense>
        <BrowseDialog
          backends={backends}
          shelf={shelf}
          onShelf={setShelf}
          onFile={(file, caption) => onFiles([file], caption)}
          onClose={onClose}
        />
      </Suspense>
    );
  }
  return (
    <Dialog
      wide
      title="Import a workflow"
      description={
        backends?.length ? "From a file, a backend, or your clipboard." : "From a file, or from your clipboard."
      }
      onClose={onClose}
    >
      <form onSubmit={submit} onPaste={paste} className="flex min-h-0 flex-col">
        <div className="space-y-4 overflow-y-auto px-5 pt-1 pb-5">
          <button
            type="button"
            onClick={picker.open}
            className="flex w-full flex-col items-center rounded-xl border border-edge border-dashed px-4 py-6 transition-colors hover:border-accent hover:bg-accent/5"
          >
            <span className="mb-3 grid size-10 place-items-center rounded-full bg-accent/10 text-accent">
              <FileUp size={18} />
            </span>
            <span className="font-semibold text-base">Choose a file, or drop one here</span>
            <span className="mt-1 text-balance text-faint">
              Workflow JSON, or a picture, video, sound or mesh that ComfyUI saved
            </span>
          </button>
          {picker.input}
          {backends && backends.length > 0 && (
            <div className="grid gap-2 sm:grid-cols-2">
              <Button icon={FolderOpen} size="lg" onClick={() => setShelf("saved")}>
                Saved in ComfyUI
              </Button>
              <Button icon={LayoutGrid} size="lg" onClick={() => setShelf("gallery")}>
                ComfyUI's template gallery
              </Button>
            </div>
          )}
          <Field
            label="Or paste it"
            help="JSON, a chat message that holds it, a /history entry, or nodes copied in ComfyUI."
            error={problem}
          >
            {(control) => (
              <textarea
                {...control}
                ref={box}
                value={text}
                onChange={({ target }) => {
                  setText(target.value);
                  setProblem(undefined);
                }}
                spellCheck={false}
                autoCapitalize="off"
                placeholder='{"nodes": […]}'
                className="control block h-32 resize-y py-2 font-mono text-xs"
              />
            )}
          </Field>
        </div>
        <DialogActions>
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" variant="primary">
            Continue
          </Button>
        </DialogActions>
      </form>
    </Dialog>
  );
}

/** Selects the character that a message names by line and column, since the box has no line numbers. */
function showPlace(box: HTMLTextAreaElement, message: string): void {
  const [, line, column] = /line (\d+), column (\d+)/.exec(message) ?? [];
  if (!line || !column) return;
  const before = box.value.split("\n").slice(0, Number(line) - 1);
  const at = before.reduce((sum, { length }) => sum + length + 1, Number(column) - 1);
  box.setSelectionRange(at, at + 1);
  // Focusing is what scrolls the selection into view.
  box.blur();
  box.focus();
}
