import { File, ImageOff, ImagePlus } from "lucide-react";
import { useState } from "react";
import { Flag } from "../../graph/Flag.tsx";
import { keepWheel } from "../../graph/keep-wheel.ts";
import type { Face } from "../scene/scene.ts";
import type { Media } from "../store/state.ts";
import { useEditorState } from "../store/use-editor.ts";
import { EnlargeButton } from "./EnlargeButton.tsx";

/** Below this height there is no room for a thumbnail. */
const LEAST_ROOM = 48;
const MOST_SHOWN = 16;

/** The room below a node's widgets: what it gave, its live preview, or the file that it loads. */
export function NodeMedia({ face: { marks, fields, floor, height } }: { face: Face }) {
  const given = marks?.media.slice(0, MOST_SHOWN) ?? [];
  const loaded =
    height - floor >= LEAST_ROOM ? fields.find(({ spec, isWired }) => spec?.upload && !isWired) : undefined;
  if (given.length === 0 && !loaded) return null;
  const columns = given.every(({ kind }) => kind === "image") ? Math.ceil(Math.sqrt(given.length)) : 1;
  return (
    <div
      className="absolute inset-x-2.5 bottom-2.5 grid auto-rows-[minmax(0,1fr)] place-items-center gap-1"
      style={{ top: floor, gridTemplateColumns: `repeat(${columns || 1}, minmax(0, 1fr))` }}
    >
      {[...given.entries()].map(([index, media]) => (
        <MediaView key={index} media={media} />
      ))}
      {given.length === 0 && loaded && (
        <LoadedFile key={loaded.text} name={loaded.text ?? ""} kind={loaded.spec?.upload ?? "file"} />
      )}
      <EnlargeButton media={marks?.media ?? []} />
      {given.some(({ isPlaceholder }) => isPlaceholder) && (
        <Flag className="absolute bottom-1.5 bg-ink">Placeholder</Flag>
      )}
    </div>
  );
}

function LoadedFile({ name, kind }: { name: string; kind: "image" | "audio" | "video" | "file" }) {
  const backend = useEditorState((state) => state.backend?.name);
  const [lacking, setLacking] = useState<string>();
  if (backend !== undefined && name !== "" && lacking !== backend && kind !== "file") {
    const query = new URLSearchParams({ file: name, quiet: "true", ...(kind === "image" && { thumbnail: "720" }) });
    const url = `/v1/backends/${encodeURIComponent(backend)}/input?${query}`;
    return <MediaView media={{ kind, url, name }} onError={() => setLacking(backend)} />;
  }
  const isMissing = name !== "" && backend !== undefined && kind !== "file";
  const Icon = isMissing ? ImageOff : ImagePlus;
  return (
    <p className="flex size-full items-center justify-center gap-1.5 overflow-clip rounded-md border border-edge border-dashed px-2 text-faint">
      <Icon size={14} />
      {isMissing ? `Not on ${backend}. Drop a file here.` : "Drop a file here."}
    </p>
  );
}

function MediaView({ media, onError }: { media: Media; onError?: () => void }) {
  switch (media.kind) {
    case "image":
      // Small pictures are enlarged too, and the checkerboard stays behind the picture alone.
      return (
        <div className="grid size-full place-items-center [container-type:size]">
          <img
            src={media.url}
            alt={media.name}
            draggable={false}
            decoding="async"
            onLoad={({ currentTarget: { style, naturalWidth, naturalHeight } }) => {
              style.width = `min(100cqw, ${(100 * naturalWidth) / naturalHeight}cqh)`;
            }}
            onError={onError}
            className="checkerboard max-h-[100cqh] rounded-sm"
          />
        </div>
      );
    case "video":
      return (
        <video
          src={media.url}
          aria-label={media.name}
          controls
          loop
          muted
          preload="metadata"
          onError={onError}
          className="nopan size-full rounded-sm"
        />
      );
    case "audio":
      return (
        // biome-ignore lint/a11y/useMediaCaption: a workflow's sound has no captions
        <audio
          src={media.url}
          aria-label={media.name}
          controls
          preload="metadata"
          onError={onError}
          className="nopan h-8 max-h-full w-full"
        />
      );
    case "text":
      return (
        <textarea
          readOnly
          aria-label="Output"
          value={media.text}
          onWheelCapture={keepWheel}
          className="nopan size-full resize-none rounded-md bg-wash px-2 py-1"
        />
      );
    case "file":
      return (
        <a href={media.url} download={media.name} className="nopan link flex max-w-full items-center gap-1.5">
          <File size={13} />
          <span className="truncate">{media.name}</span>
        </a>
      );
  }
}
