import type { Graph } from "@gesso/graph-core";
import type { Place } from "@gesso/graph-core/compare";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { DiffSkeleton } from "../../diff/DiffSkeleton.tsx";
import { formatNodeKey, parseNodeKey } from "../../diff/node-key.ts";
import { GraphViewer } from "../../graph/GraphViewer.tsx";
import { useTRPC } from "../../shell/api.ts";
import { ErrorState } from "../../shell/ErrorState.tsx";
import { useReview, useReviewPlace } from "../page/use-review.ts";
import { CommentMark } from "./CommentMark.tsx";
import { NodeTalk } from "./NodeTalk.tsx";
import { nameNode } from "./name-node.ts";
import { threadsOn } from "./node-threads.ts";

const NONE: never[] = [];

/** The graph of a review that has nothing to be compared with. */
export function WholeGraph({ head }: { head: ReactNode }) {
  const { review, seen, threads } = useReview();
  const [{ change, inside }, go] = useReviewPlace();
  const { registry } = useTRPC();
  const revision = { id: review.template.id, ref: seen.after };
  const { data, error, refetch } = useQuery(registry.graph.queryOptions(revision, { refetchOnWindowFocus: false }));
  const template = useQuery(registry.get.queryOptions(revision)).data;
  if (!data) return error ? <ErrorState error={error} onRetry={refetch} /> : <DiffSkeleton />;

  const site = parseNodeKey(change)?.site;
  const note = (place: Place) => {
    const node = nameNode(data.graph, data.catalog, place);
    const open = () => go({ change: formatNodeKey("after", place), thread: undefined });
    const here = threadsOn(threads, undefined, "after", place);
    return node && <CommentMark subject={node.name} threads={here} on="node" onOpen={open} />;
  };
  return (
    <>
      <div className="relative min-h-[52dvh] min-w-0 flex-1 bg-sunken lg:min-h-0">
        <div className="absolute inset-0">
          <GraphViewer
            {...data}
            params={template?.params ?? NONE}
            findings={template?.findings ?? NONE}
            pictures={NONE}
            node={site ? flatIdOf(data.graph, site) : change?.match(/^node:(.*)/s)?.[1]}
            inside={inside}
            onEnter={(to) => go({ inside: to, change: undefined })}
            note={note}
          />
        </div>
      </div>
      <aside aria-label="Comments" className="flex min-h-0 flex-none flex-col bg-surface lg:w-96 lg:border-l">
        {head}
        <div className="flex-1 p-4">
          <h2 className="font-semibold">All of it is new</h2>
          <p className="mt-1 text-soft">No earlier revision is approved, so this is the whole graph.</p>
        </div>
        <NodeTalk graphs={{ after: data.graph }} catalog={data.catalog} />
      </aside>
    </>
  );
}

/** A node's id in the first instance of its subgraph. */
function flatIdOf(graph: Graph, { subgraph, node }: Place): string | undefined {
  const prefixes = new Map<string | null, string>([[null, ""]]);
  for (const [id, prefix] of prefixes) {
    for (const [instance, { class: inner }] of Object.entries((id === null ? graph : graph.subgraphs[id])?.nodes ?? {}))
      if (Object.hasOwn(graph.subgraphs, inner) && !prefixes.has(inner)) prefixes.set(inner, `${prefix}${instance}:`);
  }
  return prefixes.has(subgraph) ? `${prefixes.get(subgraph)}${node}` : undefined;
}
