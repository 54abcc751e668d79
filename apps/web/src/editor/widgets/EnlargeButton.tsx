import { Expand } from "lucide-react";
import { useState } from "react";
import { Dialog } from "../../design/Dialog.tsx";
import type { Media } from "../store/state.ts";

/** Shows a node's pictures as large as the window allows. */
export function EnlargeButton({ media }: { media: Media[] }) {
  const [isOpen, setOpen] = useState(false);
  const pictures = media.flatMap((each) => (each.kind === "image" ? each : []));
  if (pictures.length === 0) return null;
  return (
    <>
      <button
        type="button"
        aria-label="Enlarge"
        title="Enlarge"
        onClick={() => setOpen(true)}
        className="nopan absolute top-0 right-0 grid size-7 place-items-center rounded-md border border-edge bg-raised text-soft shadow-card hover:text-ink focus-visible:opacity-100 group-hover/node:opacity-100 pointer-fine:opacity-0"
      >
        <Expand size={14} />
      </button>
      {isOpen && (
        <Dialog
          title="Result"
          description={pictures.map(({ name }) => name).join(", ")}
          full
          onClose={() => setOpen(false)}
        >
          <div
            // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls
            tabIndex={0}
            className="linen flex min-h-0 flex-1 flex-wrap items-center justify-center gap-3 overflow-auto rounded-b-xl border-t p-3 -outline-offset-2"
          >
            {pictures.map(({ url, name }) => (
              <img key={url} src={url} alt={name} className="checkerboard max-h-full max-w-full" />
            ))}
          </div>
        </Dialog>
      )}
    </>
  );
}
