import { agreeIn, pickFields } from "../diff/fields.ts";
import type { Group } from "../graph/graph.ts";
import { uniqueNames } from "../graph/ids.ts";
import { asNumber } from "../json/json.ts";
import { stringifyJson } from "../json/stringify-json.ts";
import type { Three } from "./merge.ts";
import { pickKeys, pickSide, three } from "./pick.ts";

const FIELDS = [["x", "y", "width", "height"], ["title"], ["color"], ["carried"]] as const;

/** Merges a canvas's groups, by their ids or else their titles. Both sides' new ones are kept. */
export function mergeGroups(lists: Three<Group[]>): Group[] {
  const side = pickSide(lists);
  if (side) return lists[side];
  const old = byName(lists.base);
  const groups = three(
    (version) =>
      new Map(
        [...byName(lists[version])].map(([name, group]) => [
          old.has(name) ? name : stringifyJson(group, { sortKeys: true }),
          group,
        ]),
      ),
  );
  const merged = pickKeys(three((version) => [...groups[version].keys()])).map((name): Group => {
    const each = three((version) => groups[version].get(name));
    const fields = FIELDS.map((names) =>
      pickFields(each[pickSide(each, (one, other) => agreeIn(one, other, names)) ?? "ours"], names),
    );
    return Object.assign({}, ...fields);
  });
  const ids = merged.map(({ carried }) => asNumber(carried?.id));
  let last = ids.reduce<number>((most, id) => Math.max(most, id ?? 0), 0);
  const seen = new Set<number | undefined>();
  return merged.map((group, at) => {
    const isTaken = ids[at] !== undefined && seen.has(ids[at]);
    seen.add(ids[at]);
    return isTaken ? { ...group, carried: { ...group.carried, id: ++last } } : group;
  });
}

function byName(groups: Group[]): Map<string, Group> {
  const unique = uniqueNames();
  return new Map(groups.map((group) => [unique(stringifyJson(group.carried?.id ?? group.title)), group]));
}
