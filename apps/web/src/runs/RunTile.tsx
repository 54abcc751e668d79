import type { RunView } from "@gesso/api";
import { Link } from "@tanstack/react-router";
import { Layers, Pin, Zap } from "lucide-react";
import { Age } from "../design/Age.tsx";
import { DraftMark, PlaceholderMark } from "./RunBadges.tsx";
import { RunThumbnail } from "./RunThumbnail.tsx";
import { nameOf } from "./run.ts";

/** A run in a gallery. */
export function RunTile({ run }: { run: RunView }) {
  const { prompt } = run.inputs;
  return (
    <Link to="/runs/$id" params={{ id: run.id }} className="group block min-w-0 rounded-lg">
      <span className="relative block aspect-square overflow-hidden rounded-lg border transition group-hover:border-faint">
        <RunThumbnail run={run} pixels={480} labelled />
        {run.placeholder && <PlaceholderMark />}
        {run.draft && <DraftMark />}
        {run.pinned && (
          <span className="absolute top-2 right-2 grid size-5 place-items-center rounded-full bg-[#211f1b] text-[#f0ece4]">
            <Pin size={11} />
            <span className="sr-only">Pinned</span>
          </span>
        )}
        {run.outputs.length > 1 && (
          <span className="absolute right-2 bottom-2 flex h-5 items-center gap-1 rounded-full bg-[#211f1b] px-2 font-medium text-[#f0ece4] text-[11px]">
            <Layers size={11} />
            {run.outputs.length}
            <span className="sr-only">outputs</span>
          </span>
        )}
      </span>
      <span className="mt-2 block truncate font-medium">
        {typeof prompt === "string" && prompt.trim() ? prompt : run.template}
      </span>
      <span className="flex justify-between gap-2 text-faint text-xs">
        <span className="mr-auto truncate">{nameOf(run)}</span>
        {run.cached && <Zap size={12} role="img" aria-label="Cached" className="-mr-1 self-center" />}
        <Age at={run.createdAt} />
      </span>
    </Link>
  );
}
