import { useMutation } from "@tanstack/react-query";
import { ArrowLeft } from "lucide-react";
import { useState } from "react";
import { IconButton } from "../../design/Button.tsx";
import { Dialog } from "../../design/Dialog.tsx";
import { Notice } from "../../design/Notice.tsx";
import { Segmented } from "../../design/Segmented.tsx";
import { Select } from "../../design/Select.tsx";
import { useTRPCClient } from "../../shell/api.ts";
import { readFailure } from "../../shell/read-failure.ts";
import { GalleryShelf } from "./GalleryShelf.tsx";
import { SavedShelf } from "./SavedShelf.tsx";
import type { Caption, Held } from "./shelf.ts";

/** One of the two places where a backend keeps workflows. */
export type Shelf = "saved" | "gallery";

interface BrowseDialogProps {
  backends: { name: string }[];
  shelf: Shelf;
  /** With none, it goes back to the other ways to import. */
  onShelf: (shelf: Shelf | undefined) => void;
  onFile: (file: File, caption?: Caption) => void;
  onClose: () => void;
}

const SHELVES: { value: Shelf; label: string }[] = [
  { value: "saved", label: "Saved workflows" },
  { value: "gallery", label: "Template gallery" },
];

/** Finds a workflow on a backend, and hands it on as a file. */
export function BrowseDialog({ backends, shelf, onShelf, onFile, onClose }: BrowseDialogProps) {
  const client = useTRPCClient();
  const [name, setName] = useState(backends[0]?.name ?? "");
  const [search, setSearch] = useState("");
  const read = useMutation({
    mutationFn: async (workflow: Held) => {
      const { text } = await client.backends.workflow.query({ name, workflow });
      return new File([text], "path" in workflow ? workflow.path.replace(/^.*\//, "") : `${workflow.name}.json`);
    },
  });
  const Shown = shelf === "saved" ? SavedShelf : GalleryShelf;
  return (
    <Dialog full title="Import from ComfyUI" description={`The workflows on ${name}`} onClose={onClose}>
      <div className="flex flex-none flex-wrap items-center gap-2 border-b py-2.5 pr-5 pl-3">
        <IconButton label="Other ways to import" icon={ArrowLeft} onClick={() => onShelf(undefined)} />
        <Segmented label="Where to look" value={shelf} choices={SHELVES} onChange={onShelf} />
        {backends.length > 1 && (
          <Select aria-label="Backend" value={name} onChange={({ target }) => setName(target.value)}>
            {backends.map((backend) => (
              <option key={backend.name} value={backend.name}>
                {backend.name}
              </option>
            ))}
          </Select>
        )}
        <input
          type="search"
          autoFocus
          aria-label="Search workflows"
          placeholder="Search workflows"
          className="control ml-auto sm:max-w-72"
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
      </div>
      {read.error && (
        <Notice tone="bad" className="mx-5 mt-3">
          {readFailure(read.error).message}
        </Notice>
      )}
      <div aria-busy={read.isPending} className="flex min-h-0 flex-1 flex-col bg-ground aria-busy:opacity-60">
        <Shown
          key={name}
          backend={name}
          search={search}
          onChoose={(held, caption) => read.mutate(held, { onSuccess: (file) => onFile(file, caption) })}
        />
      </div>
    </Dialog>
  );
}
