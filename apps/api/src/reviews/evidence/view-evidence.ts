import type { Deps } from "../../deps.ts";
import type { Manifest } from "../../runs/manifest.ts";
import { hasEnded } from "../../runs/status.ts";
import { getRun, type RunView } from "../../runs/view-run.ts";
import type { Row } from "../../storage/database.ts";
import { fromDocument } from "../../storage/document.ts";
import { currentReview } from "../current-review.ts";
import { pairOf, seenOf } from "../review.ts";
import type { Evidence, OutputPair, SampleSide, SampleView } from "../views.ts";
import { findLikeness } from "./find-likeness.ts";

type Output = RunView["outputs"][number];

/** A review's samples, before and after. */
export async function viewEvidence(deps: Deps, number: number): Promise<Evidence> {
  const review = await currentReview(deps, number);
  const seen = seenOf(review);
  const rows = await deps.db.reviewSample.findMany({
    where: { reviewNumber: number, pair: pairOf(seen) },
    orderBy: { id: "asc" },
  });
  const samples: SampleView[] = [];
  for (const row of rows) samples.push(await viewSample(deps, row));
  const shown = await Promise.all([seen.before ?? seen.after, seen.after].map((id) => deps.revisions.get(id)));
  const isRunning = samples.some(({ before, after }) =>
    [before, after].some(({ run }) => run && !hasEnded(run.status)),
  );
  return {
    seen,
    pending: isRunning || (rows.length === 0 && review.state === "open"),
    improvised: shown.every(({ template }) => template.samples.length === 0),
    samples,
  };
}

async function viewSample(deps: Deps, row: Row.ReviewSample): Promise<SampleView> {
  const [was, now] = [await readRun(deps, row.beforeRunId), await readRun(deps, row.afterRunId)];
  // A node that the backend skipped on one side, as it does a loader, is left out of both times.
  const cached = new Set([was, now].flatMap((side) => side?.manifest?.cachedNodes ?? []));
  const viewSide = (side: typeof was, note: string | null): SampleSide => {
    const timed =
      side?.manifest?.status === "succeeded" ? side.manifest.nodes.filter(({ node }) => !cached.has(node)) : [];
    return {
      run: side?.run ?? null,
      note,
      reused: side !== undefined && Date.parse(side.run.createdAt) < row.createdAt.getTime(),
      ms: timed.length > 0 ? timed.reduce((sum, { ms }) => sum + ms, 0) : null,
      cachedNodes: cached.size,
    };
  };
  const [before, after] = [viewSide(was, row.beforeNote), viewSide(now, row.afterNote)];
  after.reused ||= now !== undefined && row.afterRunId === row.beforeRunId;
  const outputs: OutputPair[] = [];
  for (const pair of pairOutputs(was?.run.outputs ?? [], now?.run.outputs ?? []))
    outputs.push(await withLikeness(deps, pair));
  return { name: row.name, backend: row.backend, held: row.isHeld, before, after, outputs };
}

async function readRun(
  deps: Deps,
  id: string | null,
): Promise<{ run: RunView; manifest: Manifest | null } | undefined> {
  if (!id) return undefined;
  const run = await getRun(deps, id);
  const { manifest } = await deps.db.run.findUniqueOrThrow({ where: { id }, select: { manifest: true } });
  return { run, manifest: manifest ? fromDocument<Manifest>(manifest) : null };
}

/** Pairs files by their output's name and their place in its batch. A lone output that was renamed is still one. */
export function pairOutputs<File extends { name: string }>(before: File[], after: File[]) {
  const namesOf = (files: File[]) => [...new Set(files.map(({ name }) => name))];
  const gone = namesOf(before).filter((name) => !namesOf(after).includes(name));
  const added = namesOf(after).filter((name) => !namesOf(before).includes(name));
  const isRenamed = gone.length === 1 && added.length === 1;
  return [...namesOf(after), ...(isRenamed ? [] : gone)].flatMap((name) => {
    const was = before.filter((file) => file.name === (isRenamed && name === added[0] ? gone[0] : name));
    const now = after.filter((file) => file.name === name);
    const length = Math.max(was.length, now.length);
    return Array.from({ length }, (_, index) => ({
      name,
      index,
      before: was[index] ?? null,
      after: now[index] ?? null,
    }));
  });
}

/** A pair with how alike it is, if both are pictures. */
export async function withLikeness(deps: Deps, pair: Omit<OutputPair, "likeness" | "difference">): Promise<OutputPair> {
  const pictureOf = (file: Output | null) =>
    file?.width && file.height ? { sha256: file.sha256, width: file.width, height: file.height } : undefined;
  const [before, after] = [pictureOf(pair.before), pictureOf(pair.after)];
  const found = before && after && (await findLikeness(deps, before, after));
  return {
    ...pair,
    likeness: found?.likeness ?? null,
    difference: found ? `/v1/reviews/differences/${found.pair}` : null,
  };
}
