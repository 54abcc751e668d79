import type { Json, JsonObject } from "@gesso/graph-core";
import { getOwn, isJsonObject, sameJson, setOwn } from "@gesso/graph-core";

/** What tells the members of a list apart, by the field that holds the list. */
export type Identify = (field: string, member: Json) => Json | undefined;

/**
 * Makes in `saved` the change that leads from `from` to `to`. Those two are Gesso's spellings of the file and of what it
 * should become, so whatever they agree on is left as the file spells it.
 */
export function replay(saved: Json, [from, to]: [Json | undefined, Json], identify?: Identify, field = ""): Json {
  if (sameJson(from, to)) return saved;
  if (isJsonObject(saved) && isJsonObject(to))
    return replayRecord(saved, [isJsonObject(from) ? from : {}, to], identify);
  if (!Array.isArray(saved) || !Array.isArray(from) || !Array.isArray(to)) return to;
  const [inSaved, inFrom, inTo] = [saved, from, to].map((list) =>
    byIdentity(list, (member) => identify?.(field, member)),
  );
  if (!inSaved || !inFrom || !inTo) {
    if (from.length !== to.length || saved.length < to.length) return to;
    return saved.map((member, at) => (at < to.length ? replay(member, [from[at], to[at] ?? null], identify) : member));
  }
  const kept = [...inSaved].flatMap(([id, member]) => {
    const now = inTo.get(id);
    if (now !== undefined) return [replay(member, [inFrom.get(id), now], identify)];
    return inFrom.has(id) ? [] : [member];
  });
  const added = [...inTo].filter(([id, member]) => !inSaved.has(id) && !sameJson(inFrom.get(id), member));
  return [...kept, ...added.map(([, member]) => member)];
}

function replayRecord(saved: JsonObject, [from, to]: [JsonObject, JsonObject], identify?: Identify): JsonObject {
  const result: JsonObject = {};
  for (const field of new Set([...Object.keys(saved), ...Object.keys(to)])) {
    const [own, was, now] = [saved, from, to].map((record) => getOwn(record, field));
    const value = sameJson(was, now)
      ? own
      : own === undefined || now === undefined
        ? now
        : replay(own, [was, now], identify, field);
    if (value !== undefined) setOwn(result, field, value);
  }
  return result;
}

function byIdentity(list: Json[], identify: (member: Json) => Json | undefined): Map<string, Json> | undefined {
  const members = new Map<string, Json>();
  for (const member of list) {
    const id = identify(member);
    if (id === undefined || members.has(String(id))) return undefined;
    members.set(String(id), member);
  }
  return members;
}
