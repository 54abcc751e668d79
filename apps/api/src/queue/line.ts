import type { Ticket } from "./ticket.ts";

/** One caller's single runs, or one batch: tickets of the same terms together, oldest first. */
type Lane = Map<string, Ticket[]>;

/** The runs that wait for a backend. Callers take turns, and so do each caller's batches and single runs. */
export class Line {
  readonly #tickets = new Map<string, Ticket>();
  readonly #callers = new Map<string, Map<string, Lane>>();
  readonly #twins = new Map<string, Set<string>>();
  /** The last turn that each caller and lane had. */
  #turns = new Map<string, number>();
  #turn = 0;

  get size(): number {
    return this.#tickets.size;
  }

  has(id: string): boolean {
    return this.#tickets.has(id);
  }

  add(ticket: Ticket): void {
    this.#tickets.set(ticket.id, ticket);
    const lanes = ensure(this.#callers, ticket.callerId, () => new Map<string, Lane>());
    const lane = ensure(lanes, laneOf(ticket), (): Lane => new Map());
    const group = ensure(lane, ticket.group, (): Ticket[] => []);
    group.splice(group.findLastIndex(({ id }) => id < ticket.id) + 1, 0, ticket);
    if (ticket.twin && ticket.usesCache) ensure(this.#twins, ticket.twin, () => new Set<string>()).add(ticket.id);
  }

  remove(id: string): void {
    const ticket = this.#tickets.get(id);
    const lanes = ticket && this.#callers.get(ticket.callerId);
    const lane = ticket && lanes?.get(laneOf(ticket));
    const group = ticket && lane?.get(ticket.group);
    if (!ticket || !lanes || !lane || !group) return;
    this.#tickets.delete(id);
    group.splice(group.indexOf(ticket), 1);
    if (group.length === 0) lane.delete(ticket.group);
    if (lane.size === 0) lanes.delete(laneOf(ticket));
    if (lanes.size === 0) this.#callers.delete(ticket.callerId);
    const twins = this.#twins.get(ticket.twin ?? "");
    if (twins?.delete(id) && twins.size === 0) this.#twins.delete(ticket.twin ?? "");
    if (this.#tickets.size === 0) this.#turns.clear();
  }

  /** Takes a ticket out, and sends its caller and its lane to the back. */
  serve(ticket: Ticket): void {
    this.#turn += 1;
    this.#turns.set(ticket.callerId, this.#turn).set(laneOf(ticket), this.#turn);
    this.remove(ticket.id);
  }

  /** Each lane's groups of tickets, the lane whose turn it is first. */
  *lanes(): Generator<Ticket[][]> {
    for (const lanes of this.#inTurn(this.#callers)) for (const lane of this.#inTurn(lanes)) yield [...lane.values()];
  }

  groups(): Ticket[][] {
    return [...this.lanes()].flat();
  }

  /** The waiting runs that a job with this twin key can answer. */
  twinsOf(twin: string | null): string[] {
    return [...(this.#twins.get(twin ?? "") ?? [])];
  }

  copy(): Line {
    const line = new Line();
    for (const ticket of this.#tickets.values()) line.add(ticket);
    line.#turns = new Map(this.#turns);
    line.#turn = this.#turn;
    return line;
  }

  #inTurn<Value>(map: Map<string, Value>): Value[] {
    const lastTurn = (key: string) => this.#turns.get(key) ?? 0;
    return [...map].sort(([a], [b]) => lastTurn(a) - lastTurn(b)).map(([, value]) => value);
  }
}

function laneOf({ batchId, callerId }: Ticket): string {
  return batchId ?? `single ${callerId}`;
}

function ensure<Value>(map: Map<string, Value>, key: string, make: () => Value): Value {
  const value = map.get(key) ?? make();
  map.set(key, value);
  return value;
}
