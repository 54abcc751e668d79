import { flatIdOf } from "../diff/names.ts";
import { compact } from "../json/records.ts";
import { type Board, type Part, placeOf } from "../match/sheet.ts";
import { isPart } from "../match/wire.ts";
import type { Choice, Conflict, ConflictKind, Side, Stance, Three } from "./merge.ts";
import { three } from "./pick.ts";
import { instancesOf, readersOf } from "./readers-of.ts";
import type { Rulings } from "./rulings.ts";
import type { AnyRow, Table } from "./table.ts";

/** A conflict, and how to act on a choice. */
export interface Dispute {
  conflict: Conflict;
  settle(choice: Choice): void;
}

/** One attempt at merging. */
export interface Attempt {
  table: Table;
  rulings: Rulings;
  disputes: Dispute[];
}

/** What is in dispute. */
export interface Matter {
  kind: ConflictKind;
  row: AnyRow;
  input?: string;
  /** Tells apart two conflicts of one kind at one place. */
  aspect?: string;
  stances: Three<string | Stance>;
  /** What follows the title. By default, what each side has. */
  says?: string;
  editable?: boolean;
}

/** Notes a conflict. `settle` gets a side unless the matter is editable. */
export function raise(attempt: Attempt, matter: Matter, settle: (side: Side, choice: Choice) => void): void {
  const { kind, row, input, aspect, says, editable } = matter;
  const version = row.base ? "base" : row.ours ? "ours" : "theirs";
  const piece = row.filled[version];
  const title = `${attempt.table.names[version].label(piece)}${input === undefined ? "" : ` · ${input}`}`;
  const stances = three((each): Stance => {
    const [stance, own] = [matter.stances[each], row[each]];
    return {
      ...(typeof stance === "string" ? { summary: stance } : compact(stance)),
      ...(isPart(own) && { place: placeOf(own) }),
    };
  });
  const message = `${title}: ${says ?? `ours has ${stances.ours.summary}, and theirs has ${stances.theirs.summary}.`}`;
  const id = [kind, row.key, input, aspect].filter((word) => word !== undefined).join(" ");
  attempt.disputes.push({
    conflict: compact({ id, kind, ...flatPlace(piece, input), title, message, editable, ...stances }),
    settle: (choice) => settle(typeof choice === "string" ? choice : "ours", choice),
  });
}

/** Stances where the two sides play different parts. */
export function stancesBy(side: Side, own: string, other: string, base: string): Three<string> {
  return { base, ours: side === "ours" ? own : other, theirs: side === "ours" ? other : own };
}

/** Where it is in the prompt: an instance's input and a primitive's value stand for the input that they feed. */
function flatPlace(piece: Part | Board, input: string | undefined): Pick<Conflict, "node" | "input"> {
  if (!isPart(piece)) {
    const [instance] = instancesOf(piece);
    return { node: instance ? flatIdOf(instance) : null, input: input ?? null };
  }
  let place = { node: flatIdOf(piece), input: input ?? null };
  for (let at = piece; input !== undefined && (at.inside || at.node.class === "PrimitiveNode"); ) {
    const { inside } = at;
    const fed = inside ? readersOf(inside).find(({ wire }) => wire.socket === place.input) : readersOf(at)[0];
    if (!fed || fed.part.node.class === "PrimitiveNode") break;
    const prefix = inside ? `${place.node}:` : place.node.slice(0, place.node.length - at.id.length);
    place = { node: prefix + fed.part.id, input: fed.input };
    at = fed.part;
  }
  return place;
}
