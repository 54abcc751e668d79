import { Ban, FlaskConical } from "lucide-react";
import { Painting } from "../../design/Painting.tsx";
import { Thumbnail } from "../../runs/Thumbnail.tsx";
import type { Choice } from "./choices.ts";

/** Fills its parent with the latest picture that a choice made or, before there is one, with strokes of its own. */
export function CoverPicture({ choice: { name, cover }, pixels }: { choice: Choice; pixels: number }) {
  if (cover) {
    return (
      <span className="relative block size-full">
        <Thumbnail file={cover.file} pixels={pixels} />
        {cover.placeholder && (
          <span title="Placeholder" className="absolute top-0.5 left-0.5 rounded-full bg-surface p-0.5 text-warn">
            <FlaskConical size={10} />
          </span>
        )}
      </span>
    );
  }
  if (name) return <Painting seed={name} className="size-full" />;
  return (
    <span className="linen grid size-full place-items-center text-faint">
      <Ban size={18} />
    </span>
  );
}
