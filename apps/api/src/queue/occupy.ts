import type { Post } from "../runs/attempts/execution.ts";
import type { Pace } from "./pace.ts";
import type { Held, Station } from "./station.ts";
import type { Stations } from "./stations.ts";
import type { Ticket } from "./ticket.ts";

/** Gives a ticket a place at a station, until its job ends or `leave` is called. */
export function occupy(
  station: Station,
  ticket: Ticket,
  { pace, stations, onRoom }: { pace: Pace; stations: Stations; onRoom(): void },
): { post: Post; leave(): void } {
  const held: Held = { ticket, expectedMs: pace.expectFirmly(ticket) };
  let isFinishing = false;
  station.held.set(ticket.id, held);
  if (ticket.models.length > 0) station.loaded = ticket.models;
  return {
    post: {
      backend: station.name,
      onStart() {
        held.startedAt = Date.now();
      },
      onSuccess(ranMs) {
        pace.learn(ticket, ranMs);
        station.held.delete(ticket.id);
        station.finishing += 1;
        isFinishing = true;
        onRoom();
      },
      onTrouble(trouble) {
        station.health.report(trouble);
        station.loaded = [];
      },
      onWell() {
        station.health.isSuspect = false;
      },
      hasAlternative: () => stations.hasAlternative(ticket, station),
    },
    leave() {
      if (isFinishing) station.finishing -= 1;
      station.held.delete(ticket.id);
    },
  };
}
