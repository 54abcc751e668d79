import { setOwn } from "../json/records.ts";
import type { Edited } from "./edit.ts";
import type { Sheet } from "./sheet.ts";

/** Where nodes and inputs went during an edit, so that what points at them can follow. */
export class Trail {
  /** Each first flat id, by the present one. */
  private readonly origins = new Map<string, string>();
  private readonly renamed: NonNullable<Edited["renamed"]> = [];

  /** Notes that a node of a sheet, with all that is inside it, is now reached by other ids. Call it before the change. */
  move(sheet: Sheet, node: { inside: Sheet | undefined; from: string; to: string }): void {
    for (const prefix of prefixesOf(sheet)) {
      for (const suffix of ["", ...suffixesOf(node.inside)]) {
        const [from, to] = [prefix + node.from + suffix, prefix + node.to + suffix];
        const origin = this.origins.get(from) ?? from;
        this.origins.delete(from);
        this.origins.set(to, origin);
        for (const entry of this.renamed) if (entry.node === from) entry.node = to;
      }
    }
  }

  rename(sheet: Sheet, node: string, names: { input: string; to: string }): void {
    for (const prefix of prefixesOf(sheet)) this.renamed.push({ node: prefix + node, ...names });
  }

  result(): Pick<Edited, "moved" | "renamed"> {
    const moved: Record<string, string> = {};
    for (const [to, from] of this.origins) setOwn(moved, from, to);
    return { ...(this.origins.size > 0 && { moved }), ...(this.renamed.length > 0 && { renamed: this.renamed }) };
  }
}

/** What comes before a node's id in each of its flat ids. */
export function prefixesOf({ draft, id }: Sheet): string[] {
  if (id === undefined) return [""];
  return draft.instancesOf(id).flatMap((at) => prefixesOf(at.sheet).map((prefix) => `${prefix}${at.id}:`));
}

function suffixesOf(sheet: Sheet | undefined): string[] {
  if (!sheet) return [];
  return sheet.ids().flatMap((id) => ["", ...suffixesOf(sheet.inside(id))].map((suffix) => `:${id}${suffix}`));
}
