import { stringifyJson } from "@gesso/graph-core";
import type { Terms } from "../../queue/ticket.ts";
import { fromDocument } from "../../storage/document.ts";
import { advanceRun } from "../advance-run.ts";
import { type RunEvent, stamp } from "../run-event.ts";
import type { Ending, Usage } from "../seal-run.ts";
import { UNFINISHED } from "../status.ts";
import type { Execution, Setback, SetbackKind } from "./execution.ts";

const LONGEST_PAUSE_MS = 60_000;
// Jobs that were only waiting behind another's crash get more attempts, but not endless ones.
const BLAMELESS_ATTEMPTS = 3;
/** The same backend would only do the same again. */
const NEEDS_ANOTHER: SetbackKind[] = ["refused", "disk_full"];

/** The backend never had the job, so that was no attempt. */
const TURNED_AWAY: SetbackKind[] = ["unsent", "busy"];

/** Puts a run back in the queue after a setback, or else gives the way in which it ends. */
export async function sendBack(
  execution: Execution,
  setback: Setback,
  { events, usage }: { events: RunEvent[]; usage: Usage | undefined },
): Promise<Ending | undefined> {
  const { deps, run, job } = execution;
  const terms = nextTerms(execution, setback);
  const objection = await findObjection(execution, setback, terms);
  if (objection !== undefined)
    return { status: "failed", error: { ...setback.reason, message: `${setback.message} ${objection}`.trim() } };

  const wasTurnedAway = TURNED_AWAY.includes(setback.kind);
  const pauseMs = Math.min(LONGEST_PAUSE_MS, deps.settings.retryMs * 2 ** (wasTurnedAway ? 0 : (job?.number ?? 1) - 1));
  const retryAt = NEEDS_ANOTHER.includes(setback.kind) ? null : new Date(Date.now() + pauseMs);
  const isRepeat = !job && wasTurnedAway && fromDocument<Terms>(run.ticket).blockedSince !== undefined;
  const news = isRepeat ? [] : [stamp({ type: "waiting", message: `${setback.message} It will be sent again.` })];
  await advanceRun(deps, run.id, {
    from: UNFINISHED,
    set: { status: "queued", retryAt, ticket: stringifyJson(terms), ...usage },
    events: [...events, ...news, ...(job ? [stamp({ type: "status", status: "queued" })] : [])],
    async also(tx) {
      if (!job) return;
      const where = { runId: run.id, number: job.number };
      if (wasTurnedAway) await tx.attempt.deleteMany({ where });
      else await tx.attempt.updateMany({ where, data: { setback: setback.kind, note: setback.message } });
    },
  });
  return undefined;
}

function nextTerms({ run, post, job }: Execution, { kind }: Setback): Terms {
  const { blockedSince = Date.now(), strikes = 0, ...terms } = fromDocument<Terms>(run.ticket);
  const isSuspect = job && !NEEDS_ANOTHER.includes(kind) && (job.startedAt !== undefined || job.arrival === "unknown");
  return {
    ...terms,
    avoid: NEEDS_ANOTHER.includes(kind) ? [...terms.avoid, post.backend] : terms.avoid,
    shun: post.backend,
    strikes: strikes + (isSuspect ? 1 : 0),
    ...(kind === "unsent" && { blockedSince }),
  };
}

/** Why the run is not sent again, in words that may be none. */
async function findObjection(
  { deps: { settings }, plan, post, job }: Execution,
  { kind }: Setback,
  { strikes = 0, blockedSince = Date.now() }: Terms,
): Promise<string | undefined> {
  if (NEEDS_ANOTHER.includes(kind) && !(await post.hasAlternative())) return "";
  if (plan.paid && job && job.arrival !== "unsent")
    return "It has paid nodes and may have run, so it was not sent again.";
  if (job?.isAlive) return "Its job could not be stopped, so it was not sent again.";
  if (!job || TURNED_AWAY.includes(kind)) return Date.now() - blockedSince > settings.backendWaitMs ? "" : undefined;
  const isSpent = strikes >= settings.maxAttempts || job.number >= settings.maxAttempts * BLAMELESS_ATTEMPTS;
  return isSpent ? `That was attempt ${job.number}, the last. Look for the cause in the backend's log.` : undefined;
}
