import { fromDocument } from "../../storage/document.ts";
import { reusableKey } from "../cache/cache-key.ts";
import type { RunEnvironment } from "../environment/run-environment.ts";
import { fromLines } from "../run-event.ts";
import { readRecord } from "../run-record.ts";
import type { Execution, SentJob } from "./execution.ts";

/** The attempt that an earlier worker left running, with what that worker had seen of its job. */
export async function resumeAttempt(execution: Execution): Promise<SentJob> {
  const { deps, run, connection } = execution;
  const { attempts, texts } = await readRecord(deps.db, run.id);
  const attempt = attempts.at(-1);
  if (!attempt) throw new Error(`${run.id} is running, but has no attempt.`);
  const events = fromLines(texts["events.jsonl"]);
  const sign = events
    .slice(events.findLastIndex(({ type }) => type === "status") + 1)
    .find(({ type }) => type !== "waiting");
  execution.job = {
    number: attempt.number,
    promptId: attempt.promptId,
    environmentKey: reusableKey(fromDocument<RunEnvironment>(attempt.environment), connection),
    sentAt: attempt.createdAt.getTime(),
    arrival: "unknown",
    startedAt: sign && Date.parse(sign.at),
  };
  return execution.job;
}
