import type { Deps } from "../deps.ts";
import { advanceRun } from "../runs/advance-run.ts";
import { stamp } from "../runs/run-event.ts";
import { sealRun } from "../runs/seal-run.ts";
import type { RunError } from "../runs/status.ts";
import type { Line } from "./line.ts";
import type { Station } from "./station.ts";
import type { Ticket } from "./ticket.ts";

/** Why no backend can take a ticket, and how long that is borne. */
interface Obstacle {
  error: RunError;
  patience: "none" | "limited" | "endless";
}

/** Tells the runs that no backend can take why they wait, and fails those that have waited too long. */
export class Stranded {
  readonly #known = new WeakMap<Ticket, { since: number; patience: Obstacle["patience"] }>();

  async attend(deps: Deps, line: Line, stations: Station[]): Promise<void> {
    for (const group of line.groups()) {
      for (const ticket of [...group]) {
        // Writing to a long group takes a while, in which a backend may come back.
        const obstacle = findObstacle(ticket, stations);
        if (!obstacle) for (const each of group) this.#known.delete(each);
        if (!obstacle || deps.stopping.aborted) break;
        if (line.has(ticket.id)) await this.#attendTo(deps, ticket, obstacle);
      }
    }
  }

  async #attendTo(deps: Deps, ticket: Ticket, { error, patience }: Obstacle): Promise<void> {
    const { backendWaitMs } = deps.settings;
    const known = this.#known.get(ticket);
    const since = known?.patience === patience ? known.since : undefined;
    if (patience === "none" || (patience === "limited" && since !== undefined && Date.now() - since >= backendWaitMs)) {
      if (!(await sealRun(deps, ticket.id, { status: "failed", error, from: ["queued"] }))) deps.jobs.drop(ticket.id);
    } else if (since === undefined) {
      this.#known.set(ticket, { since: Date.now(), patience });
      const limit = patience === "limited" ? ` for up to ${Math.round(backendWaitMs / 1000)} seconds` : "";
      const news = stamp({ type: "waiting", message: `${error.message} The run waits${limit}.` });
      await advanceRun(deps, ticket.id, { from: ["queued"], events: [news] });
    }
  }
}

/** What keeps a ticket from every backend, if more than its turn does. */
export function findObstacle(ticket: Ticket, stations: Station[]): Obstacle | undefined {
  const open = stations.filter((station) => station.isOpenTo(ticket));
  const able = open.filter((station) => station.canRun(ticket));
  const isBeingAsked = open.some(({ health }) => !health.connection && !health.trouble);
  if (isBeingAsked || able.some(({ setup }) => !setup.isDraining)) return undefined;
  const obstacle = (patience: Obstacle["patience"], code: RunError["code"], lines: string[]) => ({
    patience,
    error: { code, node: null, message: lines.join("\n") },
  });
  const draining = able.map(({ name }) => `Backend "${name}" is draining, and takes no new jobs.`);
  if (draining.length > 0) return obstacle("endless", "backend_unavailable", draining);
  const troubles = open.flatMap(({ health }) => health.trouble ?? []);
  const reasons = troubles.map(({ message }) => message);
  if (troubles[0]) return obstacle("limited", troubles[0].code, reasons);
  const lacking = open.map((station) => `Backend "${station.name}" does not have ${station.lacks(ticket)}.`);
  if (lacking.length > 0) return obstacle("none", "invalid_on_backend", lacking);
  return obstacle("none", "backend_unavailable", ["The backends that could take this run have been removed."]);
}
