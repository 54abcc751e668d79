import type { Line } from "./line.ts";
import type { Ticket } from "./ticket.ts";

/** A backend, as the choice of the next run sees it. */
export interface Berth {
  readonly name: string;
  /** The models of the last job that it was given. */
  readonly loaded: string[];
  /** Its jobs for each of its slots, anyone's. 0 when it is idle. */
  readonly load: number;
  /** Whether it has room for this ticket now, and all that the ticket requires. */
  takes(ticket: Ticket): boolean;
}

/** A run, and the backend that is to have it. */
export interface Match<Place> {
  ticket: Ticket;
  berth: Place;
}

/**
 * The next run to send, and where. Single runs go in order, each to the best backend for it. A batch gives a backend
 * a run whose models it has loaded, or else one whose models no other has.
 */
export function chooseNext<Place extends Berth>(
  line: Line,
  berths: Place[],
  isDue: (ticket: Ticket) => boolean,
): Match<Place> | undefined {
  for (const groups of line.lanes()) {
    let best: (Match<Place> & { rank: Rank }) | undefined;
    for (const group of groups) {
      const open = berths.filter((berth) => group[0] && berth.takes(group[0]));
      const ticket = open.length > 0 && group.find(isDue);
      if (!ticket) continue;
      for (const berth of open) {
        const rank = rankOf({ ticket, berth }, berths);
        if (!best || comesFirst(rank, best.rank)) best = { ticket, berth, rank };
      }
    }
    if (best) return best;
  }
  return undefined;
}

type Rank = (number | string)[];

function rankOf({ ticket, berth }: Match<Berth>, berths: Berth[]): Rank {
  const toLoad = ({ loaded }: Berth) => ticket.models.filter((model) => !loaded.includes(model)).length;
  const fit = [Number(ticket.shun === berth.name), berth.load, toLoad(berth)];
  const toEvict = berth.loaded.filter((model) => !ticket.models.includes(model)).length;
  if (ticket.batchId === null) return [ticket.id, ...fit, toEvict];
  const isLoadedElsewhere = toLoad(berth) > 0 && berths.some((other) => toLoad(other) === 0);
  return [...fit, Number(isLoadedElsewhere), ticket.id, toEvict];
}

function comesFirst(a: Rank, b: Rank): boolean {
  const at = a.findIndex((value, index) => value !== b[index]);
  return at >= 0 && (a[at] ?? 0) < (b[at] ?? 0);
}
