import type { RunView } from "@gesso/api";
import { Link, linkOptions } from "@tanstack/react-router";
import { Grid2x2, Layers, Pin, Zap } from "lucide-react";
import { Age } from "../design/Age.tsx";
import { groupResults } from "./group-results.ts";
import { DraftMark, PlaceholderMark, RejectedMark } from "./RunBadges.tsx";
import { RunThumbnail } from "./RunThumbnail.tsx";
import { nameOf } from "./run.ts";

/** A run in a gallery. It leads to the run, or with `compareWith` to a comparison: null chooses it as the first of two. */
export function RunTile({ run, compareWith }: { run: RunView; compareWith?: string | null }) {
  const { prompt, seed } = run.inputs;
  const count = groupResults(run.outputs).length;
  const target =
    compareWith === undefined
      ? linkOptions({ to: "/runs/$id", params: { id: run.id } })
      : linkOptions({
          to: "/runs/compare",
          search: compareWith ? { before: compareWith, after: run.id } : { before: run.id },
        });
  const detail = run.error?.message ?? [nameOf(run), seed !== undefined && `seed ${seed}`].filter(Boolean).join(" · ");
  return (
    <Link {...target} className="group block min-w-0 rounded-lg">
      <span className="relative block aspect-square overflow-hidden rounded-lg border transition group-hover:border-faint">
        <RunThumbnail run={run} pixels={480} labelled />
        {run.placeholder && <PlaceholderMark />}
        {run.status === "rejected" && <RejectedMark />}
        {run.draft && <DraftMark />}
        {run.pinned && (
          <span className="absolute top-2 right-2 grid size-5 place-items-center rounded-full bg-[#211f1b] text-[#f0ece4]">
            <Pin size={11} />
            <span className="sr-only">Pinned</span>
          </span>
        )}
        {count > 1 && (
          <span className="absolute right-2 bottom-2 flex h-5 items-center gap-1 rounded-full bg-[#211f1b] px-2 font-medium text-[#f0ece4] text-[11px]">
            <Layers size={11} />
            {count}
            <span className="sr-only">outputs</span>
          </span>
        )}
      </span>
      <span className="mt-2 block truncate font-medium">
        {typeof prompt === "string" && prompt.trim() ? prompt : run.template}
      </span>
      <span className="flex justify-between gap-2 text-faint text-xs">
        <span title={detail} className="mr-auto truncate">
          {detail}
        </span>
        {run.batch && <Grid2x2 size={12} role="img" aria-label="In a batch" className="-mr-1 self-center" />}
        {run.cached && <Zap size={12} role="img" aria-label="Cached" className="-mr-1 self-center" />}
        <Age at={run.createdAt} />
      </span>
    </Link>
  );
}
