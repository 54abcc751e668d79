import { useLocation, useParams, useSearch } from "@tanstack/react-router";
import { createContext, type ReactNode, use, useCallback, useRef, useState } from "react";
import { useMe } from "../../access/use-me.ts";
import { TraceDialog } from "../../runs/TraceDialog.tsx";
import { ChooseDialog } from "./ChooseDialog.tsx";
import { DropVeil } from "./DropVeil.tsx";
import { ImportDialog } from "./ImportDialog.tsx";
import type { Into } from "./import-draft.ts";
import { readPasted } from "./read-pasted.ts";
import type { Caption } from "./shelf.ts";
import { useWindowDrop } from "./use-window-drop.ts";
import { useWindowPaste } from "./use-window-paste.ts";

const ChooseImport = createContext(() => {});

/** The function that asks for a workflow to import. */
export function useChooseImport(): () => void {
  return use(ChooseImport);
}

/** Imports what is dropped, pasted or chosen, one after another. On a template's page each is offered as a revision. */
export function ImportProvider({ children }: { children: ReactNode }) {
  const id = useParams({ from: "/app/templates/$id", shouldThrow: false })?.id;
  const ref = useSearch({ from: "/app/templates/$id", shouldThrow: false })?.ref;
  const into = id === undefined ? undefined : { id, ref };
  const [queue, setQueue] = useState<{ key: number; file: File; caption?: Caption; into: Into | undefined }[]>([]);
  const [choosing, setChoosing] = useState<{ text: string }>();
  const count = useRef(0);
  const enqueue = (files: File[], caption?: Caption) => {
    const added = files.map((file) => ({ key: count.current++, file, caption, into }));
    setChoosing(undefined);
    setTraced(undefined);
    setQueue((waiting) => [...waiting, ...added]);
  };
  const mayImport = useMe().can("author");
  const [traced, setTraced] = useState<{ key: number; file: File }>();
  const isOver = useWindowDrop(([file, ...others]) => {
    const isWorkflow = others.length > 0 || into !== undefined || /\.json$/i.test(file?.name ?? "");
    if (file && mayImport && isWorkflow) enqueue([file, ...others]);
    else if (file) setTraced({ key: count.current++, file });
  });
  const isInRegistry = useLocation().pathname === "/" || into !== undefined;
  useWindowPaste(mayImport && isInRegistry, (clipboard) => {
    const { files, text } = readPasted(clipboard);
    if (files.length > 0) enqueue(files);
    else if (text.trim()) setChoosing({ text });
  });
  const choose = useCallback(() => setChoosing({ text: "" }), []);
  const [first] = queue;

  return (
    <ChooseImport value={choose}>
      {children}
      {choosing && <ChooseDialog pasted={choosing.text} onFiles={enqueue} onClose={() => setChoosing(undefined)} />}
      {first && (
        <ImportDialog
          key={first.key}
          file={first.file}
          caption={first.caption}
          into={first.into}
          waiting={queue.length - 1}
          onDone={() => setQueue((waiting) => waiting.filter((entry) => entry !== first))}
          onCancel={() => setQueue([])}
        />
      )}
      {traced && (
        <TraceDialog
          key={traced.key}
          file={traced.file}
          onImport={mayImport ? () => enqueue([traced.file]) : undefined}
          onClose={() => setTraced(undefined)}
        />
      )}
      {isOver && !mayImport && <DropVeil title="Drop to find its run">Importing is for authors</DropVeil>}
      {isOver && mayImport && (
        <DropVeil title={into ? `Drop to revise ${into.id}` : "Drop to import"}>
          A workflow, or a picture, video or sound that ComfyUI saved{!into && ". One from a run leads to that run"}
        </DropVeil>
      )}
    </ChooseImport>
  );
}
