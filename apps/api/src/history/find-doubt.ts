import type { Catalog } from "@gesso/graph-core";
import type { Deps } from "../deps.ts";
import { isSameData } from "../storage/document.ts";
import type { Base } from "./find-base.ts";
import { type Copy, type Difference, findDifferences, putsLineBack } from "./find-differences.ts";

/** A sign that a file is older than the base which was guessed for it. */
export interface Doubt {
  /** The earlier revision that the file is most like. */
  likely: string;
  /** What the file undoes of the revisions since. */
  undone: string[];
}

/** How many of the newest ancestors are all looked at. Beyond them, each is twice as far back as the last. */
const NEWEST = 4;

/** Looks for what a file would undo, if its base is a guess and a wrong one. */
export async function findDoubt(deps: Deps, base: Base, file: Copy, catalog: Catalog): Promise<Doubt | null> {
  const { revisions, settings } = deps;
  if (!base.revision || base.knownBy === "option" || base.knownBy === "stamp") return null;
  const start = (await revisions.get(base.revision)).template;
  const own = findDifferences(start, file, catalog, settings.limits);
  if (own.size === 0) return null;

  let best: (Doubt & { distance: number }) | undefined;
  for (const likely of await candidates(deps, base, base.revision)) {
    const { template } = await revisions.get(likely);
    const copy = { graph: template.graph, template: file.template && template };
    const older = findDifferences(start, copy, catalog, settings.limits);
    const isShared = (key: string, { to }: Difference) => older.has(key) && isSameData([older.get(key)?.to], [to]);
    const undone = [...own].filter(([key, mine]) => {
      const old = older.get(key);
      if (!old || mine.isDetail) return false;
      // Where only its content ties a file to a push, a new value may as well be a rival to that push's.
      return base.knownBy === "likeness" || isShared(key, mine) || putsLineBack(old.to, mine.from, mine.to);
    });
    const shared = [...own].filter(([key, mine]) => isShared(key, mine));
    const distance = new Set([...own.keys(), ...older.keys()]).size - shared.length;
    if (undone.length > 0 && distance < (best?.distance ?? Infinity))
      best = { likely, distance, undone: undone.map(([, { summary }]) => summary) };
  }
  return best ? { likely: best.likely, undone: best.undone } : null;
}

/** The revisions that a file may have begun from. Of two that fit as well, the first is the better guess. */
async function candidates({ db }: Deps, { ancestry, file, knownBy }: Base, base: string): Promise<string[]> {
  const { templateId, userId, stamp } = file;
  const pulled = stamp !== undefined && ancestry.has(stamp) ? stamp : undefined;
  if (pulled && knownBy === "likeness") return [pulled];
  const tooOld = ancestry.reach(pulled ? ancestry.parentsOf(pulled) : []);
  const earlier = ancestry.newestFirst(ancestry.reach(ancestry.parentsOf(base))).filter((id) => !tooOld.has(id));
  const pushes = await db.transfer.findMany({
    where: { templateId, userId, kind: "push", stamp: stamp ?? null },
    orderBy: { id: "desc" },
    take: NEWEST,
  });
  const own = pushes.map(({ revisionId }) => revisionId).filter((id) => earlier.includes(id));
  const spread = earlier.filter((_, at) => at < NEWEST || Number.isInteger(Math.log2(at)) || at === earlier.length - 1);
  // A base that is too old costs a conflict, and one that is too new costs an edit.
  return [...new Set([...own, ...spread.toReversed()])];
}
