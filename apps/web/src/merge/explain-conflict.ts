import type { Conflict, ConflictKind, Side } from "@gesso/graph-core/compare";
import { unescapeQuotes } from "../diff/unescape-quotes.ts";

/** What to say where a message only repeats what is shown of each side. */
const PLAIN: Partial<Record<ConflictKind, string>> = {
  value: "Both changed this value, differently.",
  link: "Both changed what feeds this input, differently.",
  mode: "Both switched this node on or off, differently.",
  cycle: "Together, the two edits would wire nodes in a circle.",
  template: "Both changed this part of the template, differently.",
};

const REPEATS = /^(ours has|both sides changed it\.|together, the wires)/;

/** A quoted value, which is left as it is, or a side that is not a node's title. */
const SIDE = /"(?:[^"\\]|\\.)*"|\b(ours|theirs)\b(?! \(#)/gi;

/** Why two edits cannot both stand, with the sides called by their names. */
export function explainConflict({ kind, title, message }: Conflict, names: Record<Side, string>): string {
  const text = message.startsWith(`${title}: `) ? message.slice(title.length + 2) : message;
  return unescapeQuotes(
    (REPEATS.test(text) ? PLAIN[kind] : undefined) ??
      (text.charAt(0).toUpperCase() + text.slice(1)).replace(SIDE, (whole, side?: string) =>
        side ? names[side.toLowerCase() === "ours" ? "ours" : "theirs"] : whole,
      ),
  );
}
