import { GATE_TITLES } from "@gesso/templates";
import { useState } from "react";
import { ProgressBar } from "../../design/ProgressBar.tsx";
import { AssetActions } from "../../library/AssetActions.tsx";
import { groupResults } from "../../runs/group-results.ts";
import { PlaceholderMark, RejectedMark, STATUSES } from "../../runs/RunBadges.tsx";
import { RunThumbnail } from "../../runs/RunThumbnail.tsx";
import { isActive } from "../../runs/run.ts";
import { useLiveRun } from "../../runs/use-live-run.ts";
import { WholePicture } from "../../runs/WholePicture.tsx";
import { readFailure } from "../../shell/read-failure.ts";

interface ResultTileProps {
  id: string;
  label: string;
  /** Whether it may hold a connection open for its previews. */
  streams: boolean;
  onShow: () => void;
}

/** One run of a grid: its latest preview, and then its picture with what can be done with it. */
export function ResultTile({ id, label, streams, onShow }: ResultTileProps) {
  const { query, progress } = useLiveRun(id, { streams });
  const run = query.data;
  // A stream that is opened again starts with no preview.
  const [preview, setPreview] = useState<string>();
  if (progress.preview && progress.preview !== preview) setPreview(progress.preview);
  const all = run && !run.freed ? groupResults(run.outputs) : [];
  const made = all.find(({ file }) => file.width !== null) ?? all[0];
  const isDrawing = run !== undefined && isActive(run);
  const { step } = progress;
  const failed = run?.status === "rejected" && run.gates.find(({ passed }) => !passed);

  function picture() {
    if (made) return <WholePicture file={made.file} pixels={720} />;
    if (isDrawing && preview)
      return <img src={preview} alt={`Preview of ${label}`} className="size-full object-contain" />;
    if (run) return <RunThumbnail run={run} pixels={720} labelled />;
    return query.error && <span className="block p-3 text-bad text-xs">{readFailure(query.error).message}</span>;
  }

  return (
    <li className="min-w-0">
      <div className="linen relative aspect-square rounded-lg border hover:border-faint">
        <div className="absolute inset-0 overflow-hidden rounded-[inherit]">{picture()}</div>
        {made && run?.placeholder && <PlaceholderMark />}
        {run?.status === "rejected" && <RejectedMark />}
        {run?.status === "running" && (
          <div className="absolute inset-x-3 bottom-3">
            <ProgressBar label={`Progress of ${label}`} fraction={step?.max ? step.value / step.max : undefined} />
          </div>
        )}
        <button
          type="button"
          aria-label={`Open ${label}${run ? `, ${STATUSES[run.status].label}` : ""}`}
          title={run?.error?.message}
          className="absolute inset-0 rounded-lg"
          onClick={onShow}
        />
      </div>
      <p title={label} className="mt-1.5 truncate font-medium">
        {label}
        {failed && <span className="font-normal text-bad text-xs"> · {GATE_TITLES[failed.gate]}</span>}
      </p>
      <div className="-ml-2 flex h-8">{made && <AssetActions run={id} made={made} />}</div>
    </li>
  );
}
