import { isJsonObject, type Json } from "../json/json.ts";
import { append, getOwn } from "../json/records.ts";
import { takesUndeclared } from "../packs/packs.ts";
import { quote } from "../wording.ts";
import { type Attempt, raise } from "./dispute.ts";
import type { Side } from "./merge.ts";
import { otherSide, SIDES, sameData, three, type Version } from "./pick.ts";
import { inputNames, type Row, wireInto } from "./table.ts";

/**
 * In a list of inputs that grows, such as a batch's images or a Power Lora Loader's rows, removing one moves the rest
 * up. The other side's edits from there on would land on other members, so the list is in conflict as a whole.
 * Returns the names of such lists' inputs.
 */
export function findShiftedRows(attempt: Attempt, row: Row): string[] {
  const { table, rulings } = attempt;
  const has = (version: Version, name: string) => Object.hasOwn(row.filled[version].node.inputs, name);
  const isWhole = (name: string) => has("ours", name) && has("theirs", name);
  if (Object.keys(row.filled.base.node.inputs).every(isWhole)) return [];
  function differ(one: Version, other: Version, name: string): boolean {
    const [a, b] = [row.filled[one], row.filled[other]];
    const values = [a, b].map(({ node }) => getOwn(node.inputs, name)?.value);
    return !table.isSameWire(wireInto(a, name), wireInto(b, name)) || !sameData(values[0], values[1]);
  }

  return listsOf(row).flatMap(([stem, names]) => {
    const shifts = (side: Side) => {
      if (!names.some((name) => has("base", name) && !has(side, name))) return false;
      const moved = names.slice(names.findIndex((name) => differ("base", side, name)));
      const isTouched = moved.some((name) => differ("base", otherSide(side), name));
      return isTouched && moved.some((name) => differ("ours", "theirs", name));
    };
    const shifter = SIDES.find(shifts);
    if (!shifter || names.every((name) => rulings.side(row, `link ${name}`))) return [];
    const stances = three((version) => {
      const members = names.filter((name) => has(version, name));
      const spell = (name: string) => {
        const wire = wireInto(row.filled[version], name);
        return wire ? table.names[version].wire(wire) : spellRow(getOwn(row.filled[version].node.inputs, name)?.value);
      };
      return members.map(spell).join(", ") || "none";
    });
    const says = `removing one of these moves the rest up, and both sides changed them. Ours has ${stances.ours}. Theirs has ${stances.theirs}.`;
    const input =
      names.findLast((name) => has(otherSide(shifter), name) && differ("base", otherSide(shifter), name)) ??
      names.at(-1);
    raise(attempt, { kind: "value", row, input, aspect: stem, stances, says }, (side) => {
      for (const name of names)
        for (const cell of [`link ${name}`, `value ${name}`] as const) rulings.set(row, cell, side);
    });
    return names;
  });
}

/** An autogrow's members share all before their last dot, and have no selector of that name. A pack's share all but a number. */
function listsOf(row: Row): [string, string[]][] {
  const names = new Set(inputNames(row));
  const lists = new Map<string, string[]>();
  for (const name of [...names].sort((a, b) => a.length - b.length || (a < b ? -1 : 1))) {
    const group = name.slice(0, Math.max(0, name.lastIndexOf(".")));
    if (group && !names.has(group)) append(lists, group, name);
    else if (/\d$/.test(name) && takesUndeclared(row.filled.base.node.class, name))
      append(lists, name.replace(/\d+$/, ""), name);
  }
  return [...lists];
}

function spellRow(value: Json = null): string {
  return quote(isJsonObject(value) ? Object.values(value) : value);
}
