import type { Layout, Link, Reroute } from "../graph/graph.ts";
import { compact, getOwn, mapValues, omit, setOwn, unlessEmpty } from "../json/records.ts";
import type { Target } from "../prompt/prompt.ts";
import type { Edit } from "./edit.ts";
import { refuse } from "./refuse.ts";
import { same } from "./same.ts";
import type { Sheet } from "./sheet.ts";

type Dots = Record<string, Reroute>;

/** The reroute dot of that id. */
export function dotAt(sheet: Sheet, id: string): Reroute {
  return getOwn(sheet.canvas.layout.reroutes ?? {}, id) ?? refuse("That reroute is no longer on this canvas.");
}

/** The last dot on the wire that feeds an input. */
export function lastDot({ reroutes = {} }: Layout, to: Target): string | undefined {
  return Object.entries(reroutes).find(([, { feeds }]) => feeds?.some((fed) => same(fed, to)))?.[0];
}

/** Changes each dot. One that stays equal keeps its identity. */
export function changeDots(sheet: Sheet, change: (dot: Reroute, id: string) => Reroute): void {
  const changed = mapValues(sheet.canvas.layout.reroutes ?? {}, (dot, id) => {
    const { feeds, ...rest } = change(dot, id);
    const next = compact({ ...rest, feeds: feeds && unlessEmpty(feeds) });
    return same<Reroute>(next, dot) ? dot : next;
  });
  sheet.setLayout("reroutes", unlessEmpty(changed));
}

/** Makes a dot the last on the wire that feeds an input, or takes that wire off its dots. */
export function feedFrom(sheet: Sheet, to: Target, last: string | undefined): void {
  if (lastDot(sheet.canvas.layout, to) === last) return;
  changeDots(sheet, (dot, id) => {
    const others = (dot.feeds ?? []).filter((fed) => !same(fed, to));
    return { ...dot, feeds: id === last ? [...others, to] : others };
  });
}

/** The dots that lead to these, and these themselves. */
export function dotsUpTo(dots: Dots, lasts: string[]): Set<string> {
  const found = new Set(lasts);
  for (const id of found) {
    const parent = getOwn(dots, id)?.parent;
    if (parent !== undefined && Object.hasOwn(dots, parent)) found.add(parent);
  }
  return found;
}

/** The dots that some wire runs through. */
export function dotsInUse(dots: Dots = {}): Set<string> {
  return dotsUpTo(
    dots,
    Object.keys(dots).filter((id) => getOwn(dots, id)?.feeds?.length),
  );
}

/** The output whose wires run through a dot. */
export function sourceOfDot(sheet: Sheet, id: string): Link | undefined {
  const dots = sheet.canvas.layout.reroutes ?? {};
  const [fed] = Object.entries(dots).flatMap(([last, { feeds }]) =>
    feeds && dotsUpTo(dots, [last]).has(id) ? feeds : [],
  );
  return fed && sheet.input(fed)?.link;
}

/** Puts a new dot on a wire, and returns its id. */
export function addDot(sheet: Sheet, { to, at, before }: Extract<Edit, { type: "reroute" }>): string {
  if (!sheet.input(to)?.link) refuse(`${sheet.label(to.node)} has no wire at "${to.input}" to reroute.`);
  const id = sheet.draft.newDotId();
  const parent = before === undefined ? lastDot(sheet.canvas.layout, to) : dotAt(sheet, before).parent;
  sheet.setLayout("reroutes", { ...sheet.canvas.layout.reroutes, [id]: compact({ x: at.x, y: at.y, parent }) });
  if (before === undefined) feedFrom(sheet, to, id);
  else changeDots(sheet, (dot, own) => (own === before ? { ...dot, parent: id } : dot));
  return id;
}

/** Takes dots off their wires, which stay connected. */
export function removeDots(sheet: Sheet, ids: string[]): void {
  const dots = sheet.canvas.layout.reroutes;
  if (!dots || ids.length === 0) return;
  const kept = omit(dots, ids);
  const survivor = (from: string) => [...dotsUpTo(dots, [from])].find((id) => Object.hasOwn(kept, id));
  for (const id of new Set(ids)) {
    const [heir, feeds] = [survivor(id), getOwn(dots, id)?.feeds];
    const dot = heir === undefined ? undefined : getOwn(kept, heir);
    if (heir !== undefined && dot && feeds) setOwn(kept, heir, { ...dot, feeds: [...(dot.feeds ?? []), ...feeds] });
  }
  sheet.setLayout("reroutes", unlessEmpty(kept));
  changeDots(sheet, (dot) => (dot.parent === undefined ? dot : { ...dot, parent: survivor(dot.parent) }));
}
