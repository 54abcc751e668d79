import type { Place, WorkflowDiff } from "@gesso/graph-core/compare";
import { diffWorkflows } from "@gesso/graph-core/compare";
import { authoringCatalog } from "../../backends/authoring-catalog.ts";
import type { Deps } from "../../deps.ts";
import { fromDocument } from "../../storage/document.ts";
import { currentReview } from "../current-review.ts";
import { findLikeness } from "../evidence/find-likeness.ts";
import type { Review } from "../review.ts";
import type { Anchor, ThreadView } from "../views.ts";
import { findPicture, type Spot, type StoredAnchor } from "./anchor.ts";

type Followed = Pick<ThreadView, "anchor" | "outdated" | "picture">;
type Differ = (from: string, to: string) => Promise<WorkflowDiff>;

/** A review's threads, oldest first, each followed to the revisions that are now on show. */
export async function viewThreads(deps: Deps, number: number): Promise<ThreadView[]> {
  const review = await currentReview(deps, number);
  const include = { comments: { orderBy: { id: "asc" } } } as const;
  const rows = await deps.db.thread.findMany({ where: { reviewNumber: number }, orderBy: { id: "asc" }, include });
  const differ = createDiffer(deps);
  const threads: ThreadView[] = [];
  for (const { id, label, revisionId: revision, resolvedBy, ...row } of rows) {
    const anchor = fromDocument<StoredAnchor>(row.anchor);
    const followed =
      anchor.type === "review"
        ? { anchor, outdated: false, picture: null }
        : anchor.type === "node"
          ? await followNode(review, { anchor, revision }, differ)
          : await followSpot(deps, review, anchor);
    const comments = row.comments.map(({ id, authorId, author, body, createdAt, editedAt }) => ({
      id,
      author: { id: authorId, name: author },
      body,
      time: createdAt.toISOString(),
      edited: editedAt !== null,
    }));
    threads.push({ id, ...followed, label, revision, resolvedBy, comments });
  }
  return threads;
}

/** Nodes are matched as the diff matches them, so a thread stays on its node though a new file renumbers it. */
async function followNode(
  { beforeId, afterId }: Review,
  { anchor, revision }: { anchor: Extract<Anchor, { type: "node" }>; revision: string },
  differ: Differ,
): Promise<Followed> {
  const isHere = (place: { subgraph: string | null; node: string | null } | null) =>
    place?.subgraph === anchor.place.subgraph && place.node === anchor.place.node;
  async function locate(to: string | null): Promise<{ place: Place; hasChanged: boolean } | undefined> {
    if (!to) return undefined;
    if (to === revision) return { place: anchor.place, hasChanged: false };
    const { nodes, edits, changes } = await differ(revision, to);
    const place = nodes.find(({ before }) => isHere(before))?.after;
    const hasChanged = [...edits, ...changes].some(
      ({ before, input }) => isHere(before) && anchor.input !== undefined && input === anchor.input,
    );
    return place ? { place, hasChanged } : undefined;
  }

  const sides = { before: beforeId, after: afterId };
  const own = await locate(sides[anchor.side]);
  if (own) return { anchor: { ...anchor, place: own.place }, outdated: own.hasChanged, picture: null };
  const side = anchor.side === "after" ? "before" : "after";
  const other = await locate(sides[side]);
  return { anchor: other ? { ...anchor, side, place: other.place } : null, outdated: true, picture: null };
}

async function followSpot(deps: Deps, review: Review, stored: Extract<StoredAnchor, Spot>): Promise<Followed> {
  const { picture: was, ...anchor } = stored;
  const now = await findPicture(deps.db, review, anchor);
  const sized = ({ sha256, width, height }: typeof was) => (width && height ? { sha256, width, height } : undefined);
  const [before, after] = [sized(was), now && sized(now)];
  const isSame =
    was.sha256 === now?.sha256 || (before && after && (await findLikeness(deps, before, after))?.likeness.identical);
  const picture = { url: `/v1/runs/${was.runId}/outputs/${was.filename}`, x: anchor.x, y: anchor.y };
  return { anchor: now ? anchor : null, outdated: !isSame, picture };
}

function createDiffer(deps: Deps): Differ {
  const known = new Map<string, WorkflowDiff>();
  const read = async (id: string) => {
    const { template, prompt } = await deps.revisions.get(id);
    return { graph: template.graph, prompt };
  };
  return async (from, to) => {
    const diff =
      known.get(from + to) ??
      diffWorkflows(await read(from), await read(to), await authoringCatalog(deps), deps.settings.limits);
    known.set(from + to, diff);
    return diff;
  };
}
