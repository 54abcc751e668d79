import type { PreviewEvent, RunEvent } from "@gesso/api";
import { useQuery, useQueryClient } from "@tanstack/react-query";
import { useEffect, useState } from "react";
import { useTRPC } from "../shell/api.ts";
import { readFailure } from "../shell/read-failure.ts";
import { advance, type Progress } from "./progress.ts";
import { isActive } from "./run.ts";

const EVENTS = ["status", "waiting", "node", "progress", "preview"];

/**
 * A run, kept current until it ends. Events give the progress; polling catches the end if a proxy holds them back,
 * or if it `streams` none, to spare one of the browser's six connections.
 */
export function useLiveRun(id: string, { streams = true } = {}) {
  const trpc = useTRPC();
  const queryClient = useQueryClient();
  const query = useQuery(
    trpc.runs.get.queryOptions(
      { id },
      { refetchInterval: ({ state }) => (state.data && isActive(state.data) ? 3000 : false) },
    ),
  );
  const [live, setLive] = useState<{ id: string; progress: Progress }>();
  const isLive = streams && query.data !== undefined && isActive(query.data);

  useEffect(() => {
    if (!isLive) return;
    const source = new EventSource(`/v1/runs/${encodeURIComponent(id)}/events`);
    let progress: Progress = {};
    const onEvent = ({ data }: MessageEvent<string>) => {
      const event: RunEvent | PreviewEvent = JSON.parse(data);
      progress = advance(progress, event);
      setLive({ id, progress });
      if (event.type !== "status" || event.status === "queued") return;
      void queryClient.invalidateQueries(trpc.runs.get.queryFilter({ id }));
      void queryClient.invalidateQueries(trpc.runs.list.pathFilter());
      if (isActive(event)) return;
      source.close();
      void queryClient.invalidateQueries(trpc.registry.list.pathFilter());
      void queryClient.invalidateQueries(trpc.library.covers.pathFilter());
    };
    for (const name of EVENTS) source.addEventListener(name, onEvent);
    return () => source.close();
  }, [id, isLive, trpc, queryClient]);

  const progress = live?.id === id ? live.progress : {};
  return { query, progress: query.error ? { ...progress, waiting: readFailure(query.error).message } : progress };
}
