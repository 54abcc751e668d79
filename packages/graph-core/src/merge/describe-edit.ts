import { spellValues } from "../diff/names.ts";
import { sameJson } from "../json/json.ts";
import { getOwn } from "../json/records.ts";
import type { Part } from "../match/sheet.ts";
import type { Wire } from "../match/wire.ts";
import { isBrowserState } from "../packs/packs.ts";
import type { Side } from "./merge.ts";
import { sameData } from "./pick.ts";
import { isSplice } from "./splices.ts";
import { inputNames, type Row, type Table, wireInto } from "./table.ts";

/**
 * The first thing that a side did to what a node means, if it did anything: `set steps to 28`.
 * A value that has been placed elsewhere does not count.
 */
export function describeEdit(
  table: Table,
  row: Row,
  side: Side,
  isPlaced = (_input: string) => false,
): string | undefined {
  const { base: was, [side]: now } = row;
  if (!was || !now) return undefined;
  if (was.node.mode !== now.node.mode) return now.node.mode ? `${now.node.mode} it` : "switched it on";
  if (!sameData(was.node.unresolved, now.node.unresolved)) return "changed its values";
  if (was.inside && now.inside && table.rowOf(was.inside) !== table.rowOf(now.inside))
    return "gave it another subgraph";
  const hasMoved = table.rowOf(was.board) !== table.rowOf(now.board);
  for (const name of inputNames(row)) {
    if (setsValue(row, name, side) && !isPlaced(name)) {
      const values = [was, now].map(({ node }) => getOwn(node.inputs, name)?.value);
      return `set ${name} to ${spellValues(values, name)[1]}`;
    }
    const [control, fresh] = [was, now].map(({ node }) => getOwn(node.inputs, name)?.control ?? "fixed");
    if (control !== fresh) return `set ${name} to ${fresh} after generate`;
    const [old, wire] = [wireInto(was, name), wireInto(now, name)];
    if (hasMoved || table.isSameWire(old, wire) || (!wire && lostSource(table, old, side))) continue;
    if (isReplumbed(table, was, name, side) || isSplice(table, old, wire, side)) continue;
    return wire ? `wired ${name} to ${table.names[side].wire(wire)}` : `disconnected ${name}`;
  }
  return undefined;
}

/** Whether an input still gets the same output, by another way: through a reroute, say, or a new subgraph. */
function isReplumbed({ alignments }: Table, { items }: Part, name: string, side: Side): boolean {
  const { pairs } = alignments[side].items;
  return items.every((item) => {
    const [old, fresh] = [item.sources.get(name), pairs.get(item)?.sources.get(name)];
    return item.runs && old && fresh && old.output === fresh.output && pairs.get(old.from) === fresh.from;
  });
}

/** Whether a side gave an input another value that counts: not one under a wire, nor the browser's own state. */
export function setsValue({ filled }: Row, name: string, side: Side): boolean {
  const [old, fresh] = [getOwn(filled.base.node.inputs, name), getOwn(filled[side].node.inputs, name)];
  if (fresh?.link || fresh?.value === undefined || sameJson(old?.value, fresh.value)) return false;
  return !isBrowserState(filled.base.node.class, name);
}

/** Whether a side removed the node that a wire of the base came from. */
export function lostSource(table: Table, wire: Wire | undefined, side: Side): boolean {
  return wire?.source !== undefined && !table.rowOf(wire.source)[side];
}
