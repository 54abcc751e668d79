import { createHash } from "node:crypto";
import type { Deps } from "../../deps.ts";
import { pairOutputs, withLikeness } from "../../reviews/evidence/view-evidence.ts";
import type { OutputPair } from "../../reviews/views.ts";
import { markedPieces, withoutRunMarks } from "../run-mark.ts";
import type { RunView } from "../view-run.ts";
import type { ComparedOutput, RunComparison, Verdict } from "./views.ts";

/** Meant to pass rounding noise and to fail another seed. It has not been tuned on real GPUs. */
const SIMILAR_FROM = 0.9;
/** Run marks differ in length by the number of an attempt, in each place that a file embeds one. */
const MARKS_BYTES = 256;

/** How alike the results of two runs are. */
export async function compareOutputs(
  deps: Deps,
  before: RunView,
  after: RunView,
): Promise<Pick<RunComparison, "verdict" | "score" | "outputs">> {
  const kept = ({ outputs, freed }: RunView) => (freed ? [] : outputs);
  const outputs: ComparedOutput[] = [];
  for (const files of pairOutputs(kept(before), kept(after))) {
    const pair = await withLikeness(deps, files);
    outputs.push({ ...pair, verdict: await judge(deps, pair) });
  }
  if ([before, after].some((run) => !["succeeded", "rejected"].includes(run.status) || run.freed))
    return { verdict: null, score: null, outputs };
  const worst = (["different", "similar"] as const).find((each) => outputs.some(({ verdict }) => verdict === each));
  const scores = outputs.flatMap(({ likeness }) => likeness?.similarity ?? []);
  return { verdict: worst ?? "identical", score: scores.length > 0 ? Math.min(...scores) : null, outputs };
}

async function judge(deps: Deps, { before, after, likeness }: OutputPair): Promise<Verdict> {
  if (!before || !after) return "different";
  if (before.sha256 === after.sha256 || likeness?.identical) return "identical";
  if (likeness) return likeness.sameSize && likeness.similarity >= SIMILAR_FROM ? "similar" : "different";
  if (Math.abs(before.size - after.size) > MARKS_BYTES) return "different";
  const isSame = (await unmarkedHash(deps, before.sha256)) === (await unmarkedHash(deps, after.sha256));
  return isSame ? "identical" : "different";
}

/** ComfyUI writes the prompt into its videos, sounds and meshes, and with it each run's mark. */
async function unmarkedHash({ blobs }: Deps, sha256: string): Promise<string> {
  const hash = createHash("sha256");
  for await (const piece of markedPieces(await blobs.stream(sha256))) hash.update(withoutRunMarks(piece), "latin1");
  return hash.digest("hex");
}
