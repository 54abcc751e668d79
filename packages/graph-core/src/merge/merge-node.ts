import { agreeIn, asJson, entriesOf, LOOKS, pickFields } from "../diff/fields.ts";
import { spellValues } from "../diff/names.ts";
import type { GraphNode, NodeLayout } from "../graph/graph.ts";
import { asObject, isJsonObject, type Json } from "../json/json.ts";
import { getOwn } from "../json/records.ts";
import { type Attempt, raise } from "./dispute.ts";
import type { Three } from "./merge.ts";
import { mergeValues } from "./merge-inputs.ts";
import { pick, pickDeep, pickSide, three, VERSIONS } from "./pick.ts";
import { inputNames, type Row } from "./table.ts";

const LOOK_FIELDS = entriesOf(LOOKS);

/** Merges all of a node but its class and inputs. */
export function mergeNode(attempt: Attempt, row: Row): Omit<GraphNode, "class" | "inputs"> {
  const field = <Key extends keyof GraphNode>(key: Key) => three((version) => row.filled[version].node[key]);
  const carried = pickDeep(field("carried"));
  return {
    mode: mergeMode(attempt, row, field("mode")),
    signature: pick(field("signature")),
    unresolved: mergeUnresolved(attempt, row, field("unresolved")),
    carried: isJsonObject(carried) ? carried : undefined,
  };
}

/** Merges a node's place and look. Where both sides changed the same thing, ours stands. */
export function mergeLook({ filled }: Row): NodeLayout | undefined {
  const looks = three((version) => filled[version].look);
  const side = pickSide(looks);
  if (side || !looks.ours) return looks[side ?? "theirs"];
  const merged = {};
  for (const [, fields] of LOOK_FIELDS) {
    const changer = pickSide(looks, (one, other) => agreeIn(one, other, fields)) ?? "ours";
    Object.assign(merged, pickFields(looks[changer] ?? looks.ours, fields));
  }
  return merged as NodeLayout;
}

function mergeMode(attempt: Attempt, row: Row, modes: Three<GraphNode["mode"]>): GraphNode["mode"] {
  const side = attempt.rulings.side(row, "mode") ?? pickSide(modes);
  if (side) return modes[side];
  const stances = three((version) => modes[version] ?? "switched on");
  const says = `ours has it ${stances.ours}, and theirs ${stances.theirs}.`;
  raise(attempt, { kind: "mode", row, stances, says }, (chosen) => attempt.rulings.set(row, "mode", chosen));
  return modes.ours;
}

/** The values of an unknown class have no names, but as long as no side has more or fewer, their places do as well. */
function mergeUnresolved(attempt: Attempt, row: Row, saved: Three<GraphNode["unresolved"]>): GraphNode["unresolved"] {
  const side = attempt.rulings.side(row, "saved") ?? pickSide(saved);
  if (side) return saved[side];
  const lists = three((version) => saved[version]?.values);
  const keys = three((version) =>
    Object.keys(Array.isArray(lists[version]) ? lists[version] : asObject(lists[version])),
  );
  const isAligned = VERSIONS.every((version) => keys[version].toSorted().join() === keys.ours.toSorted().join());
  if (!isAligned || keys.ours.length === 0) {
    mergeSaved(
      attempt,
      row,
      three((version) => asJson(saved[version]?.values)),
    );
    return saved.ours;
  }
  const isList = Array.isArray(lists.ours);
  const entries = keys.ours.map((key): [string, Json] => {
    const values = three((version) =>
      Array.isArray(lists[version]) ? lists[version][Number(key)] : getOwn(asObject(lists[version]), key),
    );
    return [key, mergeSaved(attempt, row, values, isList ? `value ${Number(key) + 1}` : key) ?? null];
  });
  return { values: isList ? entries.map(([, value]) => value) : Object.fromEntries(entries) };
}

function mergeSaved(attempt: Attempt, row: Row, values: Three<Json | undefined>, input?: string): Json | undefined {
  const cell = input === undefined ? "saved" : (`saved ${input}` as const);
  const ruled = attempt.rulings.choice(row, cell);
  if (ruled) return typeof ruled === "string" ? values[ruled] : ruled.value;
  const merged = input === undefined ? undefined : mergeValues(values);
  if (merged !== undefined) return merged;
  const spelt = spellValues(
    VERSIONS.map((version) => values[version]),
    input,
  );
  const stances = three((version) => ({ summary: spelt[VERSIONS.indexOf(version)] ?? "", value: values[version] }));
  const editable = input !== undefined || undefined;
  raise(attempt, { kind: "value", row, input, aspect: "saved", stances, editable }, (side, choice) => {
    attempt.rulings.set(row, cell, choice);
    // One side may have the same values under their names, which must not stand beside the other's.
    for (const name of input === undefined ? inputNames(row) : []) attempt.rulings.set(row, `value ${name}`, side);
  });
  return values.ours;
}
