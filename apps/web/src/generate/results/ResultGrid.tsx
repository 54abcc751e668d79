import { getOwn } from "@gesso/graph-core";
import { useMutation, useQueries, useQueryClient } from "@tanstack/react-query";
import { type CSSProperties, useEffect, useState } from "react";
import { Button } from "../../design/Button.tsx";
import { Notice } from "../../design/Notice.tsx";
import { isActive, type RunDetail } from "../../runs/run.ts";
import { useTRPC, useTRPCClient } from "../../shell/api.ts";
import { readFailure } from "../../shell/read-failure.ts";
import { modelLabel } from "../covers/choices.ts";
import { chooseStreams, MOST_STREAMS } from "./choose-streams.ts";
import { ResultTile } from "./ResultTile.tsx";

interface ResultGridProps {
  runs: string[];
  /** What they compare, as the address has it. Without it they are variations. */
  by: string | undefined;
  onShow: (run: string) => void;
}

const TURN_MS = 1500;

/** Runs that were started together, side by side and labelled, from their previews to their pictures. */
export function ResultGrid({ runs: ids, by, onShow }: ResultGridProps) {
  const trpc = useTRPC();
  const client = useTRPCClient();
  const queryClient = useQueryClient();
  const runs = useQueries({ queries: ids.map((id) => trpc.runs.get.queryOptions({ id })) }).flatMap(
    ({ data }) => data ?? [],
  );
  const active = runs.filter(isActive);
  const streamed = chooseStreams(runs, useTurn(active.length > MOST_STREAMS));
  const cancel = useMutation({
    async mutationFn() {
      // From the last, so that none starts in the place of one that was stopped.
      for (const { id, mayCancel } of active.toReversed()) if (mayCancel) await client.runs.cancel.mutate({ id });
    },
    onSettled: () => queryClient.invalidateQueries(trpc.runs.pathFilter()),
  });
  const noun = by === undefined ? "variations" : by === "preset" ? "presets" : "models";
  const seed = by && runs[0]?.inputs.seed;
  const columns = ids.length <= 3 ? ids.length : ids.length === 4 ? 2 : ids.length <= 6 || ids.length === 9 ? 3 : 4;
  const shape = { "--columns": columns, "--rows": Math.ceil(ids.length / columns) } as CSSProperties;

  return (
    <>
      <div className="flex min-h-11 flex-none items-center gap-3 border-b px-4 py-2 sm:px-5">
        <h2 className="flex-none font-semibold">
          {ids.length} {noun}
        </h2>
        <p className="mr-auto truncate text-faint">
          {[seed !== undefined && `Seed ${seed}`, runs[0]?.prompt?.raw].filter(Boolean).join(" · ")}
        </p>
        <span role="status" className="flex-none text-soft text-xs tabular-nums">
          {active.length > 0 && `${runs.length - active.length} of ${ids.length} done`}
        </span>
        {active.some(({ mayCancel }) => mayCancel) && (
          <Button size="sm" busy={cancel.isPending} onClick={() => cancel.mutate()}>
            Cancel all
          </Button>
        )}
      </div>
      {cancel.error && (
        <Notice tone="bad" className="m-4 mb-0">
          {readFailure(cancel.error).message}
        </Notice>
      )}
      <div className="flex min-h-0 flex-1 px-4 pt-4 pb-1 sm:px-5 lg:overflow-y-auto lg:[container-type:size]">
        <ul
          aria-label={noun}
          style={shape}
          className="m-auto grid w-full grid-cols-2 justify-center gap-x-4 gap-y-1 lg:grid-cols-[repeat(var(--columns),minmax(0,max(11rem,100cqh/var(--rows)-3.875rem)))]"
        >
          {ids.map((id, index) => {
            const run = runs.find((each) => each.id === id);
            const label = (run && by && labelOf(run, by)) || `Variation ${index + 1}`;
            return (
              <ResultTile key={id} id={id} label={label} streams={streamed.includes(id)} onShow={() => onShow(id)} />
            );
          })}
        </ul>
      </div>
    </>
  );
}

function labelOf(run: RunDetail, by: string): string {
  if (by === "preset") return run.preset ?? "No preset";
  return modelLabel(String(getOwn(run.inputs, by.replace(/^input\./, "")) ?? ""));
}

function useTurn(isOn: boolean): number {
  const [turn, setTurn] = useState(0);
  useEffect(() => {
    if (!isOn) return;
    const timer = setInterval(() => setTurn((count) => count + 1), TURN_MS);
    return () => clearInterval(timer);
  }, [isOn]);
  return turn;
}
