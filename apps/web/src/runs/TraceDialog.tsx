import type { RunView } from "@gesso/api";
import { useQuery } from "@tanstack/react-query";
import { Link } from "@tanstack/react-router";
import { useEffect, useId } from "react";
import { Age } from "../design/Age.tsx";
import { Button, buttonClass } from "../design/Button.tsx";
import { Dialog, DialogActions } from "../design/Dialog.tsx";
import { Notice } from "../design/Notice.tsx";
import { readFailure } from "../shell/read-failure.ts";
import { request } from "../shell/request.ts";
import { RunThumbnail } from "./RunThumbnail.tsx";
import { nameOf } from "./run.ts";

interface TraceDialogProps {
  file: File;
  /** Absent for those who may not import. It is called unasked if no run made the file. */
  onImport: (() => void) | undefined;
  onClose: () => void;
}

/** Says which run made a dropped file. */
export function TraceDialog({ file, onImport, onClose }: TraceDialogProps) {
  const { data, error, isPending } = useQuery({
    queryKey: ["trace", useId()],
    queryFn: () => trace(file),
    staleTime: Number.POSITIVE_INFINITY,
    gcTime: 0,
    retry: false,
  });
  const isStranger = !isPending && !data?.run;
  useEffect(() => void (isStranger && onImport?.()), [isStranger, onImport]);
  if (isPending || (isStranger && onImport)) return null;

  const run = data?.run;
  return (
    <Dialog title={run ? "A run made this file" : "No run was found"} description={file.name} onClose={onClose}>
      <div className="space-y-3 px-5 pb-5">
        {run ? (
          <Maker run={run} />
        ) : (
          <Notice tone={error ? "bad" : "info"}>
            {error ? readFailure(error).message : "No run that you may see made it. Importing it is for authors."}
          </Notice>
        )}
        {run && !data.exact && <Notice tone="warn">It bears this run's mark, but it has been changed since.</Notice>}
      </div>
      <DialogActions>
        {onImport ? <Button onClick={onImport}>Import its workflow</Button> : <Button onClick={onClose}>Done</Button>}
        {run && (
          <Link
            to="/runs/$id"
            params={{ id: run.id }}
            onClick={onClose}
            className={buttonClass({ variant: "primary" })}
          >
            Open the run
          </Link>
        )}
      </DialogActions>
    </Dialog>
  );
}

function Maker({ run }: { run: RunView }) {
  const { prompt } = run.inputs;
  return (
    <div className="flex items-center gap-4">
      <span className="size-24 flex-none overflow-hidden rounded-lg border">
        <RunThumbnail run={run} pixels={256} />
      </span>
      <div className="min-w-0">
        <p className="truncate font-medium">{nameOf(run)}</p>
        {typeof prompt === "string" && <p className="wrap-anywhere line-clamp-2 text-soft">{prompt}</p>}
        <p className="mt-1 text-faint text-xs">
          {run.caller} · <Age at={run.createdAt} />
        </p>
      </div>
    </div>
  );
}

async function trace(file: File): Promise<{ run: RunView | null; exact: boolean }> {
  const headers = { "content-type": "application/octet-stream" };
  const query = new URLSearchParams({ name: file.name });
  return (await request(`/v1/runs/find?${query}`, { method: "POST", headers, body: file })).json();
}
