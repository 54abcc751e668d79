import clsx from "clsx";
import { Columns2, Maximize2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { buttonClass, IconButton } from "../design/Button.tsx";
import { formatBytes } from "../design/format.ts";
import { AssetActions } from "../library/AssetActions.tsx";
import { Easel } from "./Easel.tsx";
import { groupResults, type Made } from "./group-results.ts";
import { MadeView } from "./MadeView.tsx";
import { mediaKind } from "./media-kind.ts";
import { OutputView } from "./OutputView.tsx";
import { PRESSED } from "./pressed.ts";
import type { RunDetail } from "./run.ts";
import { Thumbnail } from "./Thumbnail.tsx";

/** Which of a run's assets is on show, as the page's address has it. By default, the first. */
export interface Showing {
  file: string | undefined;
  onShow: (file: string) => void;
}

/** A run's assets: one large, with what can be done with it, and the others to choose from. */
export function Outputs({ run, ...showing }: Partial<Showing> & { run: RunDetail }) {
  const [own, setOwn] = useState<string>();
  const { file = own, onShow = setOwn } = showing;
  const [showsSource, setShowsSource] = useState(false);
  const all = groupResults(run.outputs);
  const made = all.find((each) => each.file.filename === file) ?? all[0];
  if (!made) return null;
  const shown = made.file;
  const place = all.filter((each) => each.file.name === shown.name).indexOf(made);
  const source = run.sources.filter(({ name }) => name === shown.name)[place];
  const facts = [shown.filename, shown.width && `${shown.width} × ${shown.height}`, formatBytes(shown.size)];
  const view = <MadeView key={shown.url} run={run} made={made} />;
  const foot = (
    <>
      {all.length > 1 && <Strip all={all} shown={made} onShow={onShow} />}
      <div className="flex max-w-full flex-wrap items-center justify-center text-soft text-xs">
        <span className="mx-2 truncate tabular-nums">{facts.filter(Boolean).join(" · ")}</span>
        <div className="flex items-center">
          {source && (
            <IconButton
              label="Show the source beside it"
              icon={Columns2}
              aria-pressed={showsSource}
              className={PRESSED}
              onClick={() => setShowsSource(!showsSource)}
            />
          )}
          {mediaKind(shown.contentType) === "image" && (
            <a
              href={shown.url}
              target="_blank"
              rel="noreferrer"
              aria-label="Open at full size"
              title="Open at full size"
              className={buttonClass({ variant: "ghost", size: "icon" })}
            >
              <Maximize2 size={14} />
            </a>
          )}
          <AssetActions run={run.id} made={made} />
        </div>
      </div>
    </>
  );
  return (
    <Easel foot={foot}>
      {source && showsSource ? (
        <div className="grid size-full grid-cols-2 gap-3 sm:gap-6">
          <Half caption="Source">
            <OutputView key={source.url} output={source} />
          </Half>
          <Half caption="Finished">{view}</Half>
        </div>
      ) : (
        view
      )}
    </Easel>
  );
}

function Half({ caption, children }: { caption: string; children: ReactNode }) {
  return (
    <figure className="flex min-w-0 flex-col gap-2">
      <figcaption className="text-center font-medium text-soft text-xs">{caption}</figcaption>
      <div className="flex flex-1 items-center justify-center [container-type:size]">{children}</div>
    </figure>
  );
}

function Strip({ all, shown, onShow }: { all: Made[]; shown: Made; onShow: Showing["onShow"] }) {
  return (
    <div className="flex max-w-full gap-2 overflow-x-auto p-1">
      {all.map(({ file }) => (
        <button
          key={file.filename}
          type="button"
          title={file.filename}
          aria-label={`Show ${file.filename}`}
          aria-pressed={file === shown.file}
          onClick={() => onShow(file.filename)}
          className={clsx(
            "size-11 flex-none overflow-hidden rounded-md border",
            file === shown.file ? "ring-2 ring-accent" : "opacity-70 hover:opacity-100",
          )}
        >
          <Thumbnail file={file} pixels={128} />
        </button>
      ))}
    </div>
  );
}
