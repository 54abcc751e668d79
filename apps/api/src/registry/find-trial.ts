import type { TriedOn } from "../backends/views.ts";
import type { RunEnvironment } from "../runs/environment/run-environment.ts";
import type { Tx } from "../storage/database.ts";
import { fromDocument } from "../storage/document.ts";

/** The latest run in which a revision succeeded on a real backend, by choice one that has its files, with what it ran on. */
export async function findTrial(
  tx: Tx,
  { id, revision, review }: { id: string; revision: string; review?: number },
): Promise<TriedOn | null> {
  // A sample may stand on the run of another revision that sent the very same prompt.
  const samples = review
    ? await tx.reviewSample.findMany({ where: { reviewNumber: review, pair: { endsWith: revision } } })
    : [];
  const sampled = samples.flatMap(({ afterRunId }) => afterRunId ?? []);
  const run = await tx.run.findFirst({
    where: {
      status: "succeeded",
      placeholder: false,
      OR: [{ templateId: id, revisionId: revision }, { id: { in: sampled } }],
    },
    orderBy: [{ freedAt: { sort: "desc", nulls: "first" } }, { id: "desc" }],
    select: { id: true, cachedFrom: true, createdAt: true },
  });
  if (!run) return null;
  const attempt = await tx.attempt.findFirst({
    where: { runId: run.cachedFrom ?? run.id },
    orderBy: { number: "desc" },
    select: { backend: true, environment: true },
  });
  if (!attempt) return null;
  const environment = fromDocument<RunEnvironment>(attempt.environment);
  return { run: run.id, backend: attempt.backend, at: run.createdAt.toISOString(), environment };
}
