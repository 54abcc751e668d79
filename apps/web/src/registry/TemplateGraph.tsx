import { useQuery } from "@tanstack/react-query";
import { CatchBoundary } from "@tanstack/react-router";
import { useMemo } from "react";
import { Skeleton } from "../design/Skeleton.tsx";
import { type GraphPlace, GraphViewer } from "../graph/GraphViewer.tsx";
import { useTRPC } from "../shell/api.ts";
import { CrashPage, ErrorState } from "../shell/ErrorState.tsx";
import type { TemplateView } from "./template-view.ts";

interface TemplateGraphProps extends GraphPlace {
  template: TemplateView;
  /** Leaves a narrow screen to the panel below. */
  wideOnly: boolean;
}

/** A revision's graph, with its parameters and findings marked and its latest pictures in their nodes. */
export function TemplateGraph({ template, wideOnly, ...place }: TemplateGraphProps) {
  const { id, revision, params, outputs, findings } = template;
  const trpc = useTRPC();
  const query = useQuery(trpc.registry.graph.queryOptions({ id, ref: revision }, { refetchOnWindowFocus: false }));
  const runs = useQuery(trpc.runs.list.queryOptions({ template: id, status: "succeeded", limit: 10 })).data?.items;
  const latest = runs?.find((run) => run.revision === revision);
  const pictures = useMemo(
    () =>
      outputs.flatMap(({ name, node }) => {
        const file = latest?.outputs.find((output) => output.name === name && output.width !== null);
        return latest && file ? { node, url: `${file.url}?thumbnail=720`, isPlaceholder: latest.placeholder } : [];
      }),
    [outputs, latest],
  );
  return (
    <div className={`relative min-h-[55dvh] min-w-0 flex-1 bg-sunken lg:min-h-0 ${wideOnly ? "max-lg:hidden" : ""}`}>
      <div className="absolute inset-0 flex items-center justify-center gap-[4%]">
        {query.isPending && <Skeleton count={3} className="h-1/4 w-1/5" />}
        {!query.data && query.error && <ErrorState error={query.error} onRetry={query.refetch} />}
        {query.data && (
          <CatchBoundary getResetKey={() => revision} errorComponent={CrashPage}>
            <GraphViewer
              key={revision}
              {...query.data}
              {...place}
              params={params}
              findings={findings}
              pictures={pictures}
            />
          </CatchBoundary>
        )}
      </div>
    </div>
  );
}
