import { SANDBOX } from "../backends/backend-pool.ts";
import type { Db } from "../storage/database.ts";
import type { Ticket } from "./ticket.ts";

const NEWEST_WEIGHT = 0.3;
const MOST_KEPT = 5000;

/** How long jobs take, from those of the same batch or else the same template. */
export class Pace {
  readonly #averages = new Map<string, number>();
  readonly #recalled = new Set<string>();

  /** In milliseconds. Nothing until such a job has been timed. */
  expect(ticket: Ticket): number | undefined {
    return this.#averages.get(ticket.batchId ?? "") ?? this.#averages.get(templateKey(ticket));
  }

  /** The same, but a batch goes by its own jobs alone, since they may be nothing like its template's usual ones. */
  expectFirmly(ticket: Ticket): number | undefined {
    return this.#averages.get(ticket.batchId ?? templateKey(ticket));
  }

  learn(ticket: Ticket, ms: number): void {
    for (const key of [templateKey(ticket), ...(ticket.batchId ? [ticket.batchId] : [])]) {
      const average = this.#averages.get(key) ?? ms;
      this.#averages.delete(key);
      this.#averages.set(key, average + (ms - average) * NEWEST_WEIGHT);
    }
    const [oldest] = this.#averages.keys();
    if (oldest && this.#averages.size > MOST_KEPT) this.#averages.delete(oldest);
  }

  /** Starts a template's average from its last runs on record, the first time that it is seen. */
  async recall(db: Db, ticket: Ticket): Promise<void> {
    const key = templateKey(ticket);
    if (ticket.pin === SANDBOX || this.#recalled.has(key)) return;
    this.#recalled.add(key);
    const runs = await db.run.findMany({
      where: { templateId: ticket.templateId, status: "succeeded", gpuMs: { gt: 0 } },
      orderBy: { id: "desc" },
      take: 5,
      select: { gpuMs: true },
    });
    if (runs.length > 0 && !this.#averages.has(key))
      this.#averages.set(key, runs.reduce((sum, { gpuMs }) => sum + (gpuMs ?? 0), 0) / runs.length);
  }
}

function templateKey({ templateId, pin }: Ticket): string {
  return `${pin === SANDBOX ? SANDBOX : "real"} ${templateId}`;
}
