import { hashOf } from "../runs/snapshots.ts";
import type { Row } from "../storage/database.ts";
import { fromDocument } from "../storage/document.ts";
import type { Requirements } from "./requirements.ts";

/** On what terms a run is given to a backend. It is kept in the run's row. */
export interface Terms {
  /** The one backend that it may go to. Null for any real one. */
  pin: string | null;
  requires: Requirements;
  /** The models that it loads, with `/` between folders. */
  models: string[];
  /** It is never put in a backend's queue behind another job of ours. */
  needsIdle: boolean;
  /** Whose results may answer it. Files embed their workflow, so an app gets only those of the revision that it may run. */
  usesCache: "template" | "revision" | false;
  /** The run whose pictures answer it. It needs no backend, only its own pipelines. */
  answer?: string;
  /** Backends that have refused it. */
  avoid: string[];
  /** The backend of its last setback, which gets it again only if no other is free. */
  shun?: string;
  /** How many of its jobs came to nothing in a way that may be their own fault. */
  strikes?: number;
  /** Since when it has been kept from being sent at all, in epoch milliseconds. */
  blockedSince?: number;
}

/** What the queue holds in memory of an unfinished run. */
export interface Ticket extends Terms {
  id: string;
  templateId: string;
  callerId: string;
  batchId: string | null;
  /** Equal for tickets with the same terms. */
  group: string;
  /** Equal for requests that one job can answer. */
  twin: string | null;
  /** It is not sent before this, in epoch milliseconds. */
  dueAt: number;
}

/** The columns that a ticket is made from. */
export const TICKET_COLUMNS = {
  id: true,
  templateId: true,
  revisionId: true,
  snapshotId: true,
  callerId: true,
  batchId: true,
  cacheKey: true,
  retryAt: true,
  ticket: true,
} as const;

/** A run's ticket. */
export function toTicket(run: Pick<Row.Run, keyof typeof TICKET_COLUMNS>): Ticket {
  const { id, templateId, callerId, batchId, cacheKey } = run;
  const terms = fromDocument<Terms>(run.ticket);
  const twin = cacheKey && `${cacheKey} ${hashOf(run)} ${terms.pin ?? ""}`;
  return { ...terms, id, templateId, callerId, batchId, twin, group: run.ticket, dueAt: run.retryAt?.getTime() ?? 0 };
}
