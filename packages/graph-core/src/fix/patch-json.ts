import { closingQuote } from "../json/excerpt.ts";
import { asObject, isJsonObject, type Json, type JsonObject, sameJson } from "../json/json.ts";
import { getOwn } from "../json/records.ts";
import { stringifyJson } from "../json/stringify-json.ts";

/** One member of an object or a list, as it is written. */
interface Member {
  /** The white space before it. */
  gap: string;
  /** In an object: its key as written, and the colon with its spaces. */
  key: string;
  colon: string;
  text: string;
}

/** How a file lays out its JSON. `step` is one level of indent. */
interface Style {
  step: string;
  colon: string;
}

/**
 * The text of `before`, changed to hold `after`. What is the same keeps its spelling, order and spacing, so that `8.0`
 * stays `8.0`. What is new is laid out like its neighbours.
 */
export function patchJson(text: string, before: Json, after: Json): string {
  const start = text.length - text.trimStart().length;
  const body = text.trim();
  const margin = /([ \t]*)[\]}]$/.exec(body.slice(-200))?.[1] ?? "";
  const indent = /^[{[][ \t]*[\r\n]+([ \t]*)/.exec(body)?.[1] ?? "";
  const style = { step: indent.slice(margin.length), colon: /"(: ?)/.exec(body)?.[1] ?? ": " };
  return text.slice(0, start) + patch(body, { before, after, gap: "" }, style) + text.slice(start + body.length);
}

function patch(text: string, change: { before: Json | undefined; after: Json; gap: string }, style: Style): string {
  const { before, after, gap } = change;
  if (sameJson(before, after)) return text;
  const isList = Array.isArray(before) && Array.isArray(after);
  const isRecord = isJsonObject(before) && isJsonObject(after);
  const { members, closing } = isList || isRecord ? split(text) : { members: [], closing: "" };
  const [first, last] = [members[0], members.at(-1)];
  if (!first || !last) return write(after, gap, style);
  const usual = members.length > 1 || last.gap !== "" ? last.gap : style.colon.slice(1);
  const fresh = (key: string, value: Json) => ({
    gap: usual,
    key,
    colon: last.colon,
    text: write(value, usual, style),
  });
  const placeOf = isList ? placesIn(before) : undefined;
  const kept = isList
    ? after.map((value, at) => {
        const from = placeOf?.(value) ?? at;
        const member = members[from];
        return member ? patchMember(member, before[from], value, style) : fresh("", value);
      })
    : patchRecord(members, { before: before as JsonObject, after: after as JsonObject, fresh }, style);
  const written = kept.map(
    (member, at) => `${at === 0 ? first.gap : member.gap}${member.key}${member.colon}${member.text}`,
  );
  return `${text[0]}${written.join(",")}${kept.length > 0 ? closing : ""}${text.at(-1)}`;
}

/** Finds where a member stood in a list whose members each have their own id or name, as nodes, links and sockets do. */
function placesIn(list: Json[]): ((member: Json) => number) | undefined {
  const idOf = (item: Json) => (Array.isArray(item) ? item[0] : (asObject(item).id ?? asObject(item).name));
  const places = new Map(list.map((item, at) => [idOf(item), at]));
  const isKeyed = list.length > 1 && places.size === list.length && !places.has(undefined);
  return isKeyed ? (member) => places.get(idOf(member)) ?? -1 : undefined;
}

function patchMember(member: Member, before: Json | undefined, after: Json, style: Style): Member {
  return { ...member, text: patch(member.text, { before, after, gap: member.gap }, style) };
}

function patchRecord(
  members: Member[],
  { before, after, fresh }: { before: JsonObject; after: JsonObject; fresh(key: string, value: Json): Member },
  style: Style,
): Member[] {
  const names: string[] = members.map(({ key }) => JSON.parse(key));
  // Of two members with one key, the last is the one that was read.
  const lastAt = new Map(names.map((name, at) => [name, at]));
  const kept = members.flatMap((member, at) => {
    const name = names[at] ?? "";
    const value = getOwn(after, name);
    if (value === undefined) return [];
    return lastAt.get(name) === at ? patchMember(member, getOwn(before, name), value, style) : member;
  });
  const added = Object.entries(after).filter(([name]) => !lastAt.has(name));
  return [...kept, ...added.map(([name, value]) => fresh(JSON.stringify(name), value))];
}

/** A new value. It is indented if it starts a line, which the gap before it tells. */
function write(value: Json, gap: string, { step }: Style): string {
  const lineStart = /\r?[\r\n][ \t]*$/.exec(gap)?.[0];
  if (lineStart === undefined) return stringifyJson(value);
  return stringifyJson(value, { indent: 1 }).replace(
    /\n( *)/g,
    (_, depth: string) => lineStart + step.repeat(depth.length),
  );
}

/** The members of a sound object or list, and the white space before its closing bracket. */
function split(text: string): { members: Member[]; closing: string } {
  const pieces: string[] = [];
  let [start, depth] = [1, 0];
  for (let at = 1; at < text.length - 1; at++) {
    const char = text[at];
    if (char === '"') at = closingQuote(text, at);
    else if (char === "{" || char === "[") depth++;
    else if (char === "}" || char === "]") depth--;
    else if (char === "," && depth === 0) {
      pieces.push(text.slice(start, at));
      start = at + 1;
    }
  }
  const tail = text.slice(start, -1);
  if (tail.trim() !== "") pieces.push(tail);
  return {
    members: pieces.map((piece) => readMember(piece, text[0] === "{")),
    closing: tail.slice(tail.trimEnd().length),
  };
}

function readMember(piece: string, isKeyed: boolean): Member {
  const body = piece.trim();
  const gap = piece.slice(0, piece.length - piece.trimStart().length);
  const key = isKeyed ? body.slice(0, closingQuote(body, 0) + 1) : "";
  const colon = isKeyed ? (/^\s*:\s*/.exec(body.slice(key.length))?.[0] ?? "") : "";
  return { gap, key, colon, text: body.slice(key.length + colon.length) };
}
