import { useMemo } from "react";
import { useMe } from "../../access/use-me.ts";
import { shortHash } from "../../design/format.ts";
import { Segmented } from "../../design/Segmented.tsx";
import type { Era } from "../../diff/comparison.ts";
import { DiffSkeleton } from "../../diff/DiffSkeleton.tsx";
import { DiffNotes } from "../../diff/diff-notes.ts";
import { formatNodeKey, type NodeSite } from "../../diff/node-key.ts";
import { Pairing } from "../../diff/pairing.ts";
import { usePointers } from "../../diff/use-pointers.ts";
import { VisualDiff } from "../../diff/VisualDiff.tsx";
import { ErrorState } from "../../shell/ErrorState.tsx";
import { useReview, useReviewPlace } from "../page/use-review.ts";
import { CommentMark } from "./CommentMark.tsx";
import { NodeTalk } from "./NodeTalk.tsx";
import { nameNode } from "./name-node.ts";
import { preferAfter, threadsOn } from "./node-threads.ts";
import { useReviewDiff } from "./use-review-diff.ts";
import { WholeGraph } from "./WholeGraph.tsx";

const RANGES = [
  { value: "all", label: "All changes" },
  { value: "verdict", label: "Since my last verdict" },
];

/** The review's visual diff, with comments on its nodes. */
export function GraphTab() {
  const { review, seen, threads } = useReview();
  const [place, go] = useReviewPlace();
  const me = useMe();
  const judged = review.stances.find(({ id, revision }) => id === me.id && revision !== seen.after)?.revision;
  const since = place.since === "verdict" ? judged : undefined;
  const before = since ?? seen.before;
  const { comparison, error, refetch } = useReviewDiff(before);
  const pointers = usePointers(review.template.id, before ?? undefined);
  const pairing = useMemo(() => comparison && new Pairing(comparison), [comparison]);

  const head = judged && (
    <div className="flex border-b p-3 *:flex-1 [&_label]:flex-1 [&_label]:justify-center">
      <Segmented
        label="Which changes"
        value={since ? "verdict" : "all"}
        choices={RANGES}
        onChange={(range) => go({ since: range === "all" ? undefined : range, change: undefined, inside: undefined })}
      />
    </div>
  );
  if (before === null) return <WholeGraph head={head} />;
  if (!comparison) return error ? <ErrorState error={error} onRetry={refetch} /> : <DiffSkeleton />;

  // Threads know only the review's own two revisions, and the one of a verdict is neither.
  const graphs = since ? { after: comparison.after, before: undefined } : comparison;
  const shared = since ? undefined : pairing;
  const note = (drawnIn: Era, drawnAt: NodeSite, on: "node" | "row") => {
    const { era, site } = preferAfter(pairing, drawnIn, drawnAt);
    const graph = graphs[era];
    const node = graph && nameNode(graph, comparison.catalog, site);
    return (
      node && (
        <CommentMark
          subject={site.input === undefined ? node.name : `${node.name} · ${site.input}`}
          threads={threadsOn(threads, shared, era, site)}
          on={on}
          onOpen={() => go({ change: formatNodeKey(era, site), inside: undefined, thread: undefined })}
        />
      )
    );
  };
  return (
    <DiffNotes value={note}>
      <VisualDiff
        key={`${before} ${seen.after}`}
        comparison={comparison}
        labels={{ before: (!since && review.beforeVersion) || shortHash(before), after: shortHash(seen.after) }}
        pointers={pointers}
        place={place}
        onPlace={(to) => go({ ...to, thread: undefined })}
        head={head}
        foot={<NodeTalk graphs={graphs} catalog={comparison.catalog} pairing={shared} />}
      />
    </DiffNotes>
  );
}
