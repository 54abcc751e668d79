import { type Berth, chooseNext } from "./choose-next.ts";
import type { Forecast, Prospect } from "./jobs.ts";
import type { Line } from "./line.ts";
import type { Pace } from "./pace.ts";
import type { Station } from "./station.ts";
import type { Ticket } from "./ticket.ts";

/** One slot of a backend, in the future. */
interface Slot extends Berth {
  loaded: string[];
  load: number;
  /** False once a job of unknown length is before it, from when on `load` only keeps the order. */
  isTimed: boolean;
}

const UNTIMED_MS = 10_000;

/** Plays the queue through to its end, by the rules that will really be followed. A slot's load is when it is free. */
export function forecast(waiting: Line, stations: Station[], pace: Pace): Forecast {
  const runs = new Map<string, Prospect>();
  const line = waiting.copy();
  const slots: Slot[] = [];
  let position = 0;

  function place(ticket: Ticket, slot: Slot, { at, ranMs = 0 }: { at: number; ranMs?: number }): void {
    const expectedMs = pace.expect(ticket);
    const startsInMs = slot.isTimed ? Math.round(slot.load) : null;
    slot.load += Math.max(0, (expectedMs ?? UNTIMED_MS + ranMs) - ranMs);
    slot.isTimed &&= expectedMs !== undefined;
    slot.loaded = ticket.models;
    const prospect = { position: at, startsInMs, endsInMs: slot.isTimed ? Math.round(slot.load) : null };
    for (const id of [ticket.id, ...line.twinsOf(ticket.twin)]) {
      runs.set(id, prospect);
      line.remove(id);
    }
  }

  for (const station of stations) {
    const own = Array.from({ length: station.setup.slots }, () => slotOf(station));
    for (const { ticket, startedAt } of station.held.values()) {
      const first = own.reduce((a, b) => (b.load < a.load ? b : a));
      place(ticket, first, { at: 0, ranMs: startedAt ? Date.now() - startedAt : 0 });
    }
    slots.push(...own);
  }
  for (let next = nextOf(line, slots); next; next = nextOf(line, slots)) {
    line.serve(next.ticket);
    place(next.ticket, next.berth, { at: ++position });
  }
  for (const { id } of line.groups().flat()) runs.set(id, { position: ++position, startsInMs: null, endsInMs: null });
  return { runs };
}

/** What the slot that is free first, of those that can take anything, is given. */
function nextOf(line: Line, slots: Slot[]) {
  slots.sort((a, b) => a.load - b.load);
  for (let slot = slots[0]; slot; slot = slots[0]) {
    const next = chooseNext(line, [slot], () => true);
    if (next) return next;
    slots.shift();
  }
  return undefined;
}

function slotOf(station: Station): Slot {
  const { name, loaded, setup } = station;
  const isTimed = station.health.trouble === undefined;
  return { name, loaded, load: 0, isTimed, takes: (ticket) => !setup.isDraining && station.canRun(ticket) };
}
