import type { Db } from "../storage/database.ts";

/** What places a revision in its history. */
export interface Descent {
  id: string;
  parents: string[];
  /** In milliseconds. */
  time: number;
}

/** The shape of a template's history, without any revision's content. */
export class Ancestry {
  private readonly revisions: Map<string, Descent>;
  private ranks?: Map<string, number>;

  constructor(revisions: Descent[]) {
    this.revisions = new Map(revisions.map((revision) => [revision.id, revision]));
  }

  /** This history with revisions that are yet to be stored. */
  with(revisions: Descent[]): Ancestry {
    return new Ancestry([...this.revisions.values(), ...revisions]);
  }

  has(id: string): boolean {
    return this.revisions.has(id);
  }

  parentsOf(id: string): string[] {
    return this.revisions.get(id)?.parents ?? [];
  }

  /** Some revisions and all their ancestors. */
  reach(heads: Iterable<string>): Set<string> {
    const reached = new Set(heads);
    for (const id of reached) for (const parent of this.parentsOf(id)) reached.add(parent);
    return reached;
  }

  /** Whether `ancestor` is `head`, or in its history. */
  contains(head: string, ancestor: string): boolean {
    return this.reach([head]).has(ancestor);
  }

  /** The common ancestors of two sets that no other descends from, newest first. Crossed merges leave several. */
  mergeBases(ours: string[], theirs: string[]): string[] {
    const reached = this.reach(ours);
    const common = [...this.reach(theirs)].filter((id) => reached.has(id));
    const older = new Set(common.flatMap((id) => this.parentsOf(id)));
    return this.newestFirst(common.filter((id) => !older.has(id)));
  }

  /** Children come before their parents, whatever the clocks said. Later commits never change the order of two. */
  newestFirst(ids: Iterable<string>): string[] {
    this.ranks ??= this.rank();
    const { ranks } = this;
    return [...ids].sort((a, b) => (ranks.get(b) ?? 0) - (ranks.get(a) ?? 0) || (a < b ? -1 : 1));
  }

  /** Each revision's time, put just after its parents' where it is not. It loops, since a history outgrows the stack. */
  private rank(): Map<string, number> {
    const ranks = new Map<string, number>();
    const stack = [...this.revisions.values()];
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const waiting = top.parents.flatMap((id) => (ranks.has(id) ? [] : (this.revisions.get(id) ?? [])));
      if (waiting.length > 0) stack.push(...waiting);
      else {
        ranks.set(top.id, Math.max(top.time, ...top.parents.map((id) => (ranks.get(id) ?? 0) + 1)));
        stack.pop();
      }
    }
    return ranks;
  }
}

/** Reads a template's ancestry in one query. Read it after the refs, so that it has all that they point at. */
export async function readAncestry(db: Db, templateId: string): Promise<Ancestry> {
  const rows = await db.revision.findMany({
    where: { templateId },
    select: { id: true, parents: true, createdAt: true },
  });
  return new Ancestry(
    rows.map(({ id, parents, createdAt }) => ({ id, parents: splitParents(parents), time: createdAt.getTime() })),
  );
}

/** The ids in a revision's `parents` column. */
export function splitParents(column: string): string[] {
  return column.split(" ").filter(Boolean);
}
