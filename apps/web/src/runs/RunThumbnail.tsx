import type { RunView } from "@gesso/api";
import clsx from "clsx";
import { Archive, LoaderCircle } from "lucide-react";
import { STATUSES } from "./RunBadges.tsx";
import { Thumbnail } from "./Thumbnail.tsx";

interface RunThumbnailProps {
  run: Pick<RunView, "status" | "outputs" | "freed">;
  pixels: number;
  labelled?: boolean;
}

const FREED = { icon: Archive, label: "Files freed", tone: "neutral" };

/** Fills its parent with a run's first picture, or with the reason why it has none. */
export function RunThumbnail({ run, pixels, labelled }: RunThumbnailProps) {
  const output = run.outputs.find(({ width }) => width !== null) ?? run.outputs[0];
  if (output && !run.freed) return <Thumbnail file={output} pixels={pixels} />;
  const { icon: Icon, label, tone } = output ? FREED : STATUSES[run.status];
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
