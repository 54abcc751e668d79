import type { RunView } from "@gesso/api";
import clsx from "clsx";
import { LoaderCircle } from "lucide-react";
import { STATUSES } from "./RunBadges.tsx";
import { Thumbnail } from "./Thumbnail.tsx";

/** Fills its parent with a run's first picture, or with its status where it has no output. */
export function RunThumbnail({ run, pixels, labelled }: { run: RunView; pixels: number; labelled?: boolean }) {
  const output = run.outputs.find(({ width }) => width !== null) ?? run.outputs[0];
  if (output) return <Thumbnail file={output} pixels={pixels} />;
  const { icon: Icon, label, tone } = STATUSES[run.status];
  return (
    <span
      className={clsx(
        "linen flex size-full flex-col items-center justify-center gap-1.5",
        tone === "bad" ? "text-bad" : "text-soft",
      )}
    >
      {run.status === "running" ? <LoaderCircle size={18} className="animate-spin" /> : <Icon size={18} />}
      {labelled && <span className="font-medium text-xs">{label}</span>}
    </span>
  );
}
