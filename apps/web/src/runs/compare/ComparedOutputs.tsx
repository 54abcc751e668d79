import type { ComparedOutput, RunComparison } from "@gesso/api";
import { Link, useNavigate, useSearch } from "@tanstack/react-router";
import clsx from "clsx";
import type { ReactNode } from "react";
import { Age } from "../../design/Age.tsx";
import { Badge } from "../../design/Badge.tsx";
import type { Era } from "../../diff/comparison.ts";
import { Frame, Layer } from "../../reviews/pictures/Frame.tsx";
import { formatShare, isPicture } from "../../reviews/pictures/list-pairs.ts";
import { Overlaid } from "../../reviews/pictures/Overlaid.tsx";
import { type PictureView, readPictureView, ViewControls } from "../../reviews/pictures/ViewControls.tsx";
import { OutputView } from "../OutputView.tsx";
import { nameOf } from "../run.ts";
import { VERDICTS } from "./Verdict.tsx";

/** Each output of two runs, compared in the way that the URL says. */
export function ComparedOutputs({ comparison }: { comparison: RunComparison }) {
  const navigate = useNavigate({ from: "/runs/compare" });
  const search = useSearch({ from: "/app/runs/compare" });
  const view = readPictureView(search);
  const go = (change: typeof search) =>
    navigate({ search: { ...search, ...change }, replace: true, resetScroll: false });
  const label = (era: Era) => <RunLabel comparison={comparison} era={era} />;
  if (comparison.outputs.length === 0)
    return (
      <div className="card flex flex-wrap justify-between gap-x-4 px-4 py-2">
        {label("before")}
        {label("after")}
      </div>
    );
  return (
    <div className="space-y-4 [--stage:max(16rem,min(36rem,100dvh-24rem))]">
      <div className="flex flex-wrap items-center gap-2 empty:hidden">
        <ViewControls files={comparison.outputs} view={view} onChange={go} withZoom />
      </div>
      {comparison.outputs.map((files) => (
        <OutputCard key={`${files.name} ${files.index}`} files={files} view={view} label={label} />
      ))}
    </div>
  );
}

interface CardProps {
  files: ComparedOutput;
  view: PictureView;
  label: (era: Era) => ReactNode;
}

function OutputCard({ files, view, label }: CardProps) {
  const { before, after, likeness } = files;
  const { label: word, icon, tone } = VERDICTS[files.verdict];
  const title = (after ?? before)?.filename;
  return (
    <section aria-label={title} className="card overflow-hidden">
      <div className="flex flex-wrap items-center gap-x-4 gap-y-1 border-b px-4 py-2.5">
        <h3 className="mr-auto truncate font-semibold">{title}</h3>
        {files.verdict !== "identical" && before && after && (
          <span className="text-soft tabular-nums">
            {likeness
              ? `Similar in structure: ${formatShare(likeness.similarity)}. Pixels changed: ${formatShare(likeness.changed)}`
              : "The bytes differ. Only pictures are scored."}
          </span>
        )}
        <Badge tone={tone} icon={icon}>
          {word}
        </Badge>
      </div>
      <div data-stage className="linen px-2 pt-1.5 pb-2 sm:px-4 sm:pt-2 sm:pb-4">
        {view.mode !== "side" && isPicture(before) && isPicture(after) ? (
          <Overlaid files={files} before={before} after={after} label={label} {...view} />
        ) : (
          <div className="grid grid-cols-2 gap-2 sm:gap-3">
            <OutputSide era="before" files={files} view={view} label={label} />
            <OutputSide era="after" files={files} view={view} label={label} />
          </div>
        )}
      </div>
    </section>
  );
}

function OutputSide({ era, files, view, label }: CardProps & { era: Era }) {
  const file = files[era];
  const shape = [file, files.before, files.after].find(isPicture);
  return (
    <div
      style={shape && { maxWidth: `max(10rem, var(--stage) * ${shape.width / shape.height})` }}
      className={clsx("flex w-full min-w-0 flex-col gap-1.5", era === "before" && "justify-self-end")}
    >
      {label(era)}
      {isPicture(file) ? (
        <Frame picture={file} zoom={view.zoom}>
          <Layer src={file.url} alt={`${file.filename}, ${era}`} />
        </Frame>
      ) : file ? (
        <div className="grid h-64 place-items-center overflow-hidden [container-type:size]">
          <OutputView key={file.url} output={file} />
        </div>
      ) : (
        <p className="grid min-h-44 flex-1 place-items-center rounded-md border border-edge border-dashed text-soft">
          No such file
        </p>
      )}
    </div>
  );
}

function RunLabel({ comparison, era }: { comparison: RunComparison; era: Era }) {
  const run = comparison[era];
  const names = comparison.after.reproduces === comparison.before.id ? ["Original", "Again"] : ["Before", "After"];
  return (
    <p className="flex h-6 min-w-0 items-center gap-1.5 whitespace-nowrap text-faint text-xs">
      <span className="font-semibold text-ink">{names[era === "before" ? 0 : 1]}</span>
      <Link
        to="/runs/$id"
        params={{ id: run.id }}
        className="truncate rounded-xs leading-6 hover:text-accent hover:underline"
      >
        {nameOf(run)}, <Age at={run.createdAt} />
      </Link>
    </p>
  );
}
