import { CliError } from "../cli-error.ts";
import { cQuoted } from "./run-git.ts";

const HEADING = "# ComfyUI workflows diff and merge by meaning. Run `gesso git install` once in each clone.";
const DRIVERS = " diff=gesso merge=gesso";

/**
 * A `.gitattributes` with these patterns handed to Gesso, in place of those that were. With none given, they stay.
 * Gesso's lines go first, so that each of the user's still wins.
 */
export function withAttributes(text: string, patterns: string[] | undefined): { text: string; patterns: string[] } {
  const mark = /^\uFEFF?/.exec(text)?.[0] ?? "";
  const end = text.includes("\r\n") ? "\r\n" : "\n";
  const lines = text.slice(mark.length).split(/(?<=\n)/);
  const isOurs = (line: string) =>
    !line.startsWith("#") && line.trimEnd().endsWith(DRIVERS) && /^(".*"|\S+)$/.test(patternOf(line));
  const present = lines.filter(isOurs).map(patternOf);
  const wanted = patterns ? [...new Set(patterns.map(spell))] : present.length > 0 ? present : ["*.json"];
  if (wanted.join("\n") === present.join("\n")) return { text, patterns: wanted };
  const others = lines.filter((line) => !isOurs(line) && line.trimEnd() !== HEADING);
  const ours = [HEADING, ...wanted.map((pattern) => pattern + DRIVERS)].map((line) => line + end);
  return { text: [mark, ...ours, ...others].join(""), patterns: wanted };
}

function patternOf(line: string): string {
  return line.trimEnd().slice(0, -DRIVERS.length);
}

function spell(pattern: string): string {
  if (pattern === "" || pattern.startsWith("!") || pattern.endsWith("/")) {
    const message = `Git would match no file to the pattern "${pattern}". Name files, as in workflows/**/*.json.`;
    throw new CliError("bad_option", message);
  }
  return /[\s"\p{Cc}]|^#|^\[attr\]/u.test(pattern) ? cQuoted(pattern.replace(/^\[attr\]/, "**/$&")) : pattern;
}
