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

// A passing fault is not worth a write to every waiting run, and a long line is worked through a part at a time.
const QUIET_MS = 2000;
const WRITES_PER_CALL = 50;

/** Tells the runs that no backend can take why they wait, and fails those that have waited too long. */
export class Stranded {
  readonly #known = new WeakMap<Ticket, { since: number; patience: Obstacle["patience"]; wasTold: boolean }>();

  async attend(deps: Deps, line: Line, stations: Station[]): Promise<void> {
    const writes: (() => Promise<unknown>)[] = [];
    for (const group of line.groups()) {
      const [first] = group;
      if (!first) continue;
      const obstacle = findObstacle(first, stations);
      // A backend that passes each probe and then turns each job away must not start the wait anew.
      if (stations.some((station) => station.canRun(first) && !station.health.isSuspect) && !obstacle)
        for (const ticket of group) this.#known.delete(ticket);
      if (obstacle) for (const ticket of group) writes.push(...this.#planWrite(deps, ticket, obstacle));
    }
    for (const write of writes.slice(0, WRITES_PER_CALL)) if (!deps.stopping.aborted) await write();
  }

  #planWrite(deps: Deps, ticket: Ticket, { error, patience }: Obstacle): (() => Promise<unknown>)[] {
    const { backendWaitMs } = deps.settings;
    const earlier = this.#known.get(ticket);
    const known = earlier?.patience === patience ? earlier : { since: Date.now(), patience, wasTold: false };
    this.#known.set(ticket, known);
    const waitedMs = Date.now() - known.since;
    const fail = async () => {
      if (!(await sealRun(deps, ticket.id, { status: "failed", error, from: ["queued"] }))) deps.jobs.drop(ticket.id);
    };
    const tell = () => {
      known.wasTold = true;
      const limit = patience === "limited" ? ` for up to ${Math.round(backendWaitMs / 1000)} seconds` : "";
      const news = stamp({ type: "waiting", message: `${error.message} The run waits${limit}.` });
      return advanceRun(deps, ticket.id, { from: ["queued"], events: [news] });
    };
    if (patience === "none" || (patience === "limited" && waitedMs >= backendWaitMs)) return [fail];
    return !known.wasTold && waitedMs >= Math.min(QUIET_MS, backendWaitMs / 2) ? [tell] : [];
  }
}

/** What keeps a ticket from every backend, if more than its turn does. */
function findObstacle(ticket: Ticket, stations: Station[]): Obstacle | undefined {
  const open = stations.filter((station) => station.isOpenTo(ticket));
  const able = open.filter((station) => station.canRun(ticket));
  const isBeingAsked = open.some(({ health }) => !health.connection && !health.trouble);
  if (isBeingAsked || able.some(({ setup }) => !setup.isDraining)) return undefined;
  const obstacle = (patience: Obstacle["patience"], code: RunError["code"], lines: string[]) => ({
    patience,
    error: { code, node: null, message: lines.join("\n") },
  });
  // A backend is drained in order to be stopped, so being down takes nothing from that.
  const draining = open
    .filter((station) => station.setup.isDraining && station.lacks(ticket) === undefined)
    .map(({ name }) => `Backend "${name}" is draining, and takes no new jobs.`);
  if (draining.length > 0) return obstacle("endless", "backend_unavailable", draining);
  const troubles = open.flatMap(({ health }) => health.trouble ?? []);
  const reasons = troubles.map(({ message }) => message);
  const kind = troubles[0]?.kind;
  if (troubles.some((each) => each.kind === "busy")) return obstacle("endless", "backend_unavailable", reasons);
  if (kind)
    return obstacle("limited", kind === "stalled" || kind === "disk_full" ? kind : "backend_unavailable", reasons);
  const lacking = open.map((station) => `Backend "${station.name}" does not have ${station.lacks(ticket)}.`);
  if (lacking.length > 0) return obstacle("none", "invalid_on_backend", lacking);
  return obstacle("none", "backend_unavailable", ["The backends that could take this run have been removed."]);
}
