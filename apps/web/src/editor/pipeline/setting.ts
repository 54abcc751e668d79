import { isJsonObject, type Json, WorkflowError } from "@gesso/graph-core";

/** How a value is written in a text field. An empty text is always no value. */
export interface Spelling {
  show(value: Json): string;
  /** Throws `WorkflowError` for a text that cannot be read. */
  read(text: string): Json;
}

/** One field of a step, a gate, a format or an export. `span` is out of six columns. */
export type Setting = { key: string; label: string; span?: 2 | 3 | 6; help?: string } & (
  | { kind: "text"; spelling: Spelling; placeholder?: string; multiline?: boolean; swatches?: boolean }
  | { kind: "tick"; usual: boolean }
  | { kind: "choice"; choices: [label: string, value: Json | undefined][] }
  | { kind: "picture" }
);

function refuse(message: string): never {
  throw new WorkflowError("bad_template", message);
}

function readNumber(text: string): number {
  const plain = text.trim().replace(",", ".");
  return /^(\d+\.?\d*|\.\d+)$/.test(plain) ? Number(plain) : refuse("Give a number.");
}

function readColor(text: string): string {
  const [, digits] = /^#?([0-9a-f]{6})$/i.exec(text.trim()) ?? [];
  return digits ? `#${digits.toLowerCase()}` : refuse("Write a colour as #rrggbb.");
}

const listOf = (value: Json) => (Array.isArray(value) ? value : []);

/** A plain number. */
export const NUMBER: Spelling = { show: String, read: readNumber };

/** A number that is shown in other units: a share as a percentage, or bytes as kilobytes. */
export function scaled(unit: number): Spelling {
  const tidy = (value: number) => Number(value.toPrecision(12));
  return { show: (value) => String(tidy(Number(value) / unit)), read: (text) => tidy(readNumber(text) * unit) };
}

/** A share from 0 to 1, as a percentage. */
export const PERCENT: Spelling = {
  show: scaled(0.01).show,
  read: (text) => (readNumber(text) > 100 ? refuse("Give 100 at most.") : scaled(0.01).read(text)),
};

/** One colour. */
export const COLOR: Spelling = { show: String, read: readColor };

/** Colours, apart by spaces, commas or lines. */
export const COLORS: Spelling = {
  show: (value) => listOf(value).join(" "),
  read: (text) =>
    text
      .split(/[\s,;]+/)
      .filter(Boolean)
      .map(readColor),
};

/** A text on each line. */
export const LINES: Spelling = {
  show: (value) => listOf(value).join("\n"),
  read: (text) =>
    text
      .split("\n")
      .map((line) => line.trim())
      .filter(Boolean),
};

/** Two whole numbers with a sign between them, as a list or under two keys. */
export function pair(sign: ":" | "x", keys?: [string, string]): Spelling {
  return {
    show: (value) => (keys && isJsonObject(value) ? keys.map((key) => value[key]) : listOf(value)).join(sign),
    read(text) {
      const [, first, second] = /^\s*(\d+)\s*[:x×/ ]\s*(\d+)\s*$/i.exec(text) ?? refuse(`Write it as 4${sign}3.`);
      return keys ? { [keys[0]]: Number(first), [keys[1]]: Number(second) } : [Number(first), Number(second)];
    },
  };
}
