import type { Span } from "@gesso/graph-core/compare";
import { oneLine, plain } from "../print.ts";
import type { Listing, Row } from "./list-diff.ts";
import { counted, IMPACT_NAMES } from "./list-diff.ts";

/** GitHub refuses a comment of more than 65,536 characters. */
const MOST_CHARACTERS = 60_000;

/** A diff for a pull request. */
export function diffAsMarkdown(
  { verdict, sections, layout }: Listing,
  { before, after }: { before: string; after: string },
): string {
  let room = MOST_CHARACTERS;
  function list(rows: Row[]): string {
    const shown = rows.map(item).filter((text) => {
      if (text.length > room) return false;
      room -= text.length + 1;
      return true;
    });
    const more = rows.length - shown.length;
    return [...shown, ...(more > 0 ? [`- _and ${more} more_`] : [])].join("\n");
  }
  const blocks = [
    `### ${escaped(oneLine(`${before} → ${after}`))}`,
    verdict.replace(/^[A-Z][a-z ]+:/, "**$&**"),
    ...sections.flatMap(({ heading, rows }) => [`#### ${escaped(oneLine(heading))}`, list(rows)]),
  ];
  if (layout.length > 0)
    blocks.push(
      `<details><summary>${counted(layout.length, "change")} of layout</summary>`,
      list(layout),
      "</details>",
    );
  return blocks.join("\n\n");
}

function item({ sign, text, words, impact, note }: Row): string {
  const label = impact ? `**${IMPACT_NAMES[impact]}** ` : "";
  const head = `- \`${sign}\` ${label}${escaped(oneLine(text))}${note ? ` _(${escaped(oneLine(note))})_` : ""}`;
  return words ? `${head}\n  > <span>${words.map(span).join("")}</span>` : head;
}

function span({ type, text }: Span): string {
  const html = escaped(plain(text)).replaceAll("\n", "<br>");
  return type === "same" ? html : type === "added" ? `<ins>${html}</ins>` : `<del>${html}</del>`;
}

/** GitHub makes links of `#3`, `@name` and addresses even when they are escaped, unless a comment breaks them up. */
function escaped(text: string): string {
  return text
    .replace(/[\\`*_[\]<>&~|$!]/g, "\\$&")
    .replace(/#|@|:(?=\/\/|[a-z+])|\bwww(?=\.)|\bGH(?=-\d)/gi, "$&<!-- -->");
}
