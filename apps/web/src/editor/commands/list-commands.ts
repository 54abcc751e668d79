import type { Command } from "../store/state.ts";

const FIRST = ["Edit", "Selection", "Clipboard", "Subgraphs"];

/** Commands under their headings, in an order that does not depend on which were offered first. One with no heading is left out. */
export function listCommands(commands: Command[]): [heading: string, commands: Command[]][] {
  const headings = new Set([...FIRST, ...commands.map(({ group }) => group).sort()]);
  return [...headings]
    .map((heading): [string, Command[]] => [heading, commands.filter(({ group }) => group === heading)])
    .filter(([heading, listed]) => heading && listed.length > 0);
}
