import type { Deps } from "../../deps.ts";
import { hasEnded, type RunError } from "../../runs/status.ts";
import type { Row } from "../../storage/database.ts";
import { fromDocument } from "../../storage/document.ts";
import { pairOf, type Review, seenOf } from "../review.ts";
import type { Check } from "../views.ts";

type Result = Pick<Check, "status"> & Check["details"][number];

const GRAVEST_FIRST = ["failed", "pending", "unknown"] as const;
const WORDS = { failed: "failed", pending: "still to finish", unknown: "proved nothing" };

/** Whether a real backend ran every sample on the revision that would land. */
export async function checkSamples({ db }: Deps, review: Review): Promise<Omit<Check, "required">> {
  const name = "samples";
  const rows = await db.reviewSample.findMany({ where: { reviewNumber: review.number, pair: pairOf(seenOf(review)) } });
  if (rows.length === 0) return { name, status: "pending", summary: "The samples are about to start.", details: [] };
  const runs = await db.run.findMany({
    where: { id: { in: rows.flatMap(({ afterRunId }) => afterRunId ?? []) } },
    select: { id: true, status: true, error: true, placeholder: true },
  });
  const results = rows.map((row) => {
    const result = judgeSample(
      row,
      runs.find(({ id }) => id === row.afterRunId),
    );
    return { ...result, backend: row.backend ?? undefined, message: `${row.name}: ${result.message}` };
  });
  const details = results.flatMap(({ status, ...detail }) => (status === "passed" ? [] : detail));
  const status = GRAVEST_FIRST.find((each) => results.some((result) => result.status === each));
  const counted = (count: number) => (rows.length === 1 ? "The sample" : `${count} of ${rows.length} samples`);
  if (!status) return { name, status: "passed", summary: `${counted(rows.length)} succeeded.`, details };
  const count = results.filter((result) => result.status === status).length;
  const verb = status === "pending" ? (count === 1 ? "is " : "are ") : "";
  return { name, status, summary: `${counted(count)} ${verb}${WORDS[status]}.`, details };
}

function judgeSample(
  row: Row.ReviewSample,
  run: Pick<Row.Run, "status" | "error" | "placeholder"> | undefined,
): Result {
  if (row.afterNote) return { status: row.isAtFault ? "failed" : "unknown", message: row.afterNote };
  if (!run) return { status: "pending", message: "It calls paid nodes, and waits for someone to start it." };
  if (!hasEnded(run.status)) return { status: "pending", message: `It is ${run.status}.` };
  if (run.placeholder)
    return { status: "unknown", message: "The sandbox drew it, which is no evidence. Connect a ComfyUI." };
  if (run.status === "succeeded") return { status: "passed", message: "" };
  const error = run.error ? fromDocument<RunError>(run.error) : undefined;
  const isInconclusive = run.status === "canceled" || error?.code === "backend_unavailable" || error?.code === "lost";
  return {
    status: isInconclusive ? "unknown" : "failed",
    message: error?.message ?? `It was ${run.status}.`,
    node: error?.node,
  };
}
