import { Link, useNavigate, useSearch } from "@tanstack/react-router";
import { ArrowLeftRight, ArrowRight, Lock, RotateCcw } from "lucide-react";
import { useMemo } from "react";
import { Button, IconButton } from "../design/Button.tsx";
import { Notice } from "../design/Notice.tsx";
import { DropVeil } from "../registry/import/DropVeil.tsx";
import { useWindowDrop } from "../registry/import/use-window-drop.ts";
import { Page } from "../shell/Page.tsx";
import { PageBar } from "../shell/PageBar.tsx";
import { readFailure } from "../shell/read-failure.ts";
import { Split } from "../shell/Split.tsx";
import { compareFiles } from "./compare-files.ts";
import type { DiffPlace, Era } from "./comparison.ts";
import { FileSlot } from "./FileSlot.tsx";
import { useFileSlots } from "./use-file-slots.ts";
import { VisualDiff } from "./VisualDiff.tsx";

/** Two files, compared without leaving the browser. */
export function CompareFilesPage() {
  const place = useSearch({ from: "/app/compare" });
  const navigate = useNavigate();
  const files = useFileSlots();
  const { before, after } = files.slots;
  const go = (search: DiffPlace) => navigate({ to: "/compare", search, replace: true, resetScroll: false });
  const take = (dropped: File[], era?: Era) => {
    files.take(dropped, era);
    void go({ view: place.view });
  };
  const isOver = useWindowDrop((files) => take(files), document.body);
  const result = useMemo(() => {
    try {
      return before?.read && after?.read
        ? { comparison: compareFiles(before.read, after.read), key: Math.random() }
        : {};
    } catch (error) {
      return { error: readFailure(error).message };
    }
  }, [before, after]);
  const slot = (era: Era, label: string) => (
    <FileSlot
      label={label}
      slot={files.slots[era]}
      isCompact={Boolean(result.comparison)}
      onFiles={(given) => take(given, era)}
    />
  );
  const surplus = files.surplus > 0 && (
    <Notice tone="bad" className="m-3">
      That was {files.surplus} files. Drop two at a time.
    </Notice>
  );

  if (!before?.read || !after?.read || !result.comparison) {
    return (
      <Page
        narrow
        title="Compare two files"
        lead="See what changed between two workflows, whatever was moved or renumbered."
      >
        <div
          className={`flex gap-3 rounded-2xl max-sm:flex-col ${isOver ? "outline-dashed outline-2 outline-accent outline-offset-8" : ""}`}
        >
          {slot("before", "Before")}
          <ArrowRight size={18} className="text-faint max-sm:rotate-90 max-sm:self-center sm:mt-30" />
          {slot("after", "After")}
        </div>
        {surplus}
        {result.error && (
          <Notice tone="bad" title="These two cannot be compared" className="mt-4">
            {result.error}
          </Notice>
        )}
        <p className="mt-6 text-balance text-center text-soft">
          Each can be a workflow in UI or API format, a template file, or a picture, video or sound that ComfyUI saved.
        </p>
        <p className="mt-1.5 flex items-center justify-center gap-1.5 text-faint text-xs">
          <Lock size={12} />
          They are read in this browser. Nothing is uploaded.
        </p>
      </Page>
    );
  }

  const swap = () => {
    files.swap();
    void go({ view: place.view });
  };
  const bar = (
    <PageBar
      title="Compare files"
      parent={<Link to="/">Templates</Link>}
      badges={
        <>
          {slot("before", "Before")}
          <ArrowRight size={14} className="text-faint" />
          {slot("after", "After")}
          <IconButton label="Swap before and after" icon={ArrowLeftRight} onClick={swap} />
        </>
      }
    >
      <Button icon={RotateCcw} onClick={files.clear} className="max-sm:hidden">
        Start over
      </Button>
    </PageBar>
  );
  const hasKeys = before.read.secrets.length + after.read.secrets.length > 0;
  const isLopsided = Boolean(before.read.source.template) !== Boolean(after.read.source.template);
  return (
    <Split bar={bar}>
      <VisualDiff
        key={result.key}
        comparison={result.comparison}
        pointers={before.read.source.template}
        labels={{ before: before.file.name, after: after.file.name }}
        place={place}
        onPlace={go}
        head={
          <>
            {surplus}
            {hasKeys && (
              <Notice tone="warn" className="m-3">
                What looks like a key is hidden here. It is still in the file, so take care in sharing that.
              </Notice>
            )}
            {isLopsided && (
              <Notice tone="info" className="m-3">
                Only one of these is a template file, so their graphs alone are compared.
              </Notice>
            )}
          </>
        }
      />
      {isOver && (
        <DropVeil title="Drop to compare">One file takes the place of {after.file.name}, and two of both</DropVeil>
      )}
    </Split>
  );
}
