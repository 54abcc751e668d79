import type { Json } from "@gesso/graph-core";
import { isJsonObject, isLink } from "@gesso/graph-core";
import type { Deps } from "../deps.ts";
import type { Import } from "../registry/read-import.ts";
import { isSameData } from "../storage/document.ts";
import { asPulled } from "./as-pulled.ts";
import { type Difference, findDifferences, putsLineBack } from "./find-differences.ts";

/**
 * Which of the `earlier` pushes from one pull a file continues. Under a new name it may as well be a second copy of that
 * pull, so it must share a change with the push and undo none: a wrong guess must not bring an old value back.
 */
export async function findContinued(
  { revisions, settings: { limits } }: Deps,
  read: Import,
  { pulled, earlier }: { pulled: string; earlier: string[] },
): Promise<string | undefined> {
  if (earlier.length === 0) return undefined;
  const start = await revisions.get(pulled);
  const file = asPulled(read, start, limits).source;
  const own = findDifferences(start.template, file, read.catalog, limits);
  // Two people give a new node the same id and the same wires, but not the same spot. A prompt has no spots.
  const isSameSpot = (a: Difference, b: Difference) => read.form !== "api" && spotOf(a.to) === spotOf(b.to);

  for (const id of earlier) {
    const { template } = await revisions.get(id);
    const copy = { graph: template.graph, template: file.template && template };
    const pushed = [...findDifferences(start.template, copy, read.catalog, limits)];
    const added = new Set(pushed.flatMap(([, { change }]) => (change?.type === "added" ? change.node : [])));
    const isKept = ([key, theirs]: [string, Difference]) => {
      const mine = own.get(key);
      if (!mine) return false;
      if (isSameData([mine.to], [theirs.to])) return true;
      if (theirs.edit?.type === "added") {
        const [a, b] = [field(mine.to, "node"), field(theirs.to, "node")];
        return isSameData([a], [b]) || (field(a, "class") === field(b, "class") && isSameSpot(mine, theirs));
      }
      const isInput = Boolean(theirs.change?.input ?? theirs.edit?.input);
      return isInput && !putsLineBack(theirs.from, theirs.to, mine.to);
    };
    const isTelling = ([key, theirs]: [string, Difference]) => {
      const { change, edit, from, to } = theirs;
      const mine = own.get(key);
      if (mine && edit?.type === "added") return isSameSpot(mine, theirs);
      if (!mine || !change || from === null || to === null || !isSameData([mine.to], [to])) return false;
      const varies = start.variables.some(({ node, input }) => node === change.node && input === change.input);
      return !varies && !(isLink(to) && added.has(to[0]));
    };
    if (pushed.every(isKept) && (isSameData(file.graph, template.graph) || pushed.some(isTelling))) return id;
  }
  return undefined;
}

function field(value: Json | undefined, name: string): Json | undefined {
  return isJsonObject(value) ? value[name] : undefined;
}

function spotOf(added: Json | undefined): string {
  const box = field(added, "layout");
  return `${field(box, "x")} ${field(box, "y")}`;
}
