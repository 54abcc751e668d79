import type { Conflict } from "@gesso/graph-core/compare";
import { oneLine, paint } from "../print.ts";

/** Conflicts: an open one with what each side would give, and a settled one with what it got. */
export function printConflicts(conflicts: Conflict[], stream: NodeJS.WriteStream = process.stdout): void {
  const lines = conflicts.flatMap(({ title, message, choice, overruled, ...stances }) => {
    if (choice === undefined) {
      const sides = (["ours", "theirs"] as const).map(
        (side) => `    ${paint("cyan", side.padEnd(6), stream)}  ${oneLine(stances[side].summary)}`,
      );
      return [`${paint("red", "✗", stream)} ${oneLine(message)}`, ...sides];
    }
    const outcome = typeof choice === "string" ? `${choice}, ${stances[choice].summary}` : "a value of your own";
    return `${paint("yellow", "!", stream)} ${oneLine(`${title}: took ${outcome}${overruled ? ", which a later choice overruled" : ""}`)}`;
  });
  if (lines.length > 0) stream.write(`${lines.join("\n")}\n`);
}
