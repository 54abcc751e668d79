import { useParams, useSearch } from "@tanstack/react-router";
import { FileUp } from "lucide-react";
import { createContext, type ReactNode, use, useRef, useState } from "react";
import { useFilePicker } from "../../design/use-file-picker.tsx";
import { ImportDialog } from "./ImportDialog.tsx";
import type { Into } from "./import-draft.ts";
import { useWindowDrop } from "./use-window-drop.ts";

const ChooseImport = createContext(() => {});

/** The function that asks for a file to import. */
export function useChooseImport(): () => void {
  return use(ChooseImport);
}

/** Imports files that are dropped or chosen, one after another. On a template's page they are offered as its revisions. */
export function ImportProvider({ children }: { children: ReactNode }) {
  const id = useParams({ from: "/app/templates/$id", shouldThrow: false })?.id;
  const ref = useSearch({ from: "/app/templates/$id", shouldThrow: false })?.ref;
  const into = id === undefined ? undefined : { id, ref };
  const [queue, setQueue] = useState<{ key: number; file: File; into: Into | undefined }[]>([]);
  const count = useRef(0);
  const enqueue = (files: File[]) => {
    const added = files.map((file) => ({ key: count.current++, file, into }));
    setQueue((waiting) => [...waiting, ...added]);
  };
  const picker = useFilePicker((file) => enqueue([file]));
  const isOver = useWindowDrop(enqueue);
  const [first] = queue;

  return (
    <ChooseImport value={picker.open}>
      {children}
      {picker.input}
      {first && (
        <ImportDialog
          key={first.key}
          file={first.file}
          into={first.into}
          waiting={queue.length - 1}
          onDone={() => setQueue((waiting) => waiting.filter((entry) => entry !== first))}
          onCancel={() => setQueue([])}
        />
      )}
      {isOver && (
        <div className="pointer-events-none fixed inset-2 z-50 grid animate-appear place-items-center rounded-2xl border-2 border-accent border-dashed bg-accent/10">
          <div className="rounded-xl border bg-raised px-8 py-6 text-center shadow-float">
            <FileUp size={24} className="mx-auto mb-2 text-accent" />
            <p className="font-display font-medium text-xl">{into ? `Drop to revise ${into.id}` : "Drop to import"}</p>
            <p className="text-soft">A workflow, or a picture, video or sound that ComfyUI saved</p>
          </div>
        </div>
      )}
    </ChooseImport>
  );
}
