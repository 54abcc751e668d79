import { styleText } from "node:util";
import type { Span } from "@gesso/graph-core/compare";
import type { Impact } from "@gesso/templates";
import { oneLine, plain } from "../print.ts";
import type { Listing, Row } from "./list-diff.ts";
import { counted, IMPACT_NAMES } from "./list-diff.ts";

type Style = Parameters<typeof styleText>[0];

const SIGN_COLORS = { "+": "green", "-": "red", "~": "yellow" } as const;
const IMPACT_COLORS: Record<Impact, Style> = {
  breaking: "red",
  "changes-results": "yellow",
  compatible: "green",
  cosmetic: "dim",
};

/** A diff for a terminal. Signs and brackets say all that the colours do. */
export function diffAsText(
  { verdict, sections, layout }: Listing,
  options: { before: string; after: string; layout?: boolean; color: boolean },
): string {
  const paint = (style: Style, text: string) =>
    options.color && text ? styleText(style, text, { validateStream: false }) : text;
  function span({ type, text }: Span): string {
    if (type === "same") return plain(text);
    const marked = type === "added" ? `{+${plain(text)}+}` : `[-${plain(text)}-]`;
    // A pager ends a colour with its line.
    return marked.replace(/.+/g, (line) => paint(type === "added" ? "green" : "red", line));
  }
  function lines({ sign, text, words, impact, note }: Row): string[] {
    const label = impact ? `${paint(IMPACT_COLORS[impact], IMPACT_NAMES[impact].padEnd(15))}  ` : "";
    const head = `  ${label}${paint(SIGN_COLORS[sign], sign)} ${oneLine(text)}${note ? paint("dim", `  (${oneLine(note)})`) : ""}`;
    const margin = " ".repeat(impact ? 23 : 6);
    return [head, ...(words?.map(span).join("").split("\n") ?? []).map((line) => `${margin}${line}`)];
  }

  const shown = options.layout && layout.length > 0 ? [...sections, { heading: "Layout", rows: layout }] : sections;
  const folded = !options.layout && layout.length > 0 ? ` ${counted(layout.length, "change")} of layout.` : "";
  const { before, after } = options;
  return [
    paint("bold", oneLine(before === after ? before : `${before} → ${after}`)),
    ...shown.flatMap(({ heading, rows }) => ["", paint("cyan", oneLine(heading)), ...rows.flatMap(lines)]),
    ...(shown.length > 0 ? [""] : []),
    `${verdict}${paint("dim", folded)}`,
  ].join("\n");
}
