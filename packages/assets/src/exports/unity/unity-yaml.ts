/** A scalar that is written as it is. */
export class Plain {
  readonly text: string;
  constructor(text: string) {
    this.text = text;
  }
}

/** What Unity's files hold. */
export type Value = string | number | Plain | Value[] | Fields;

/** A mapping, in the order in which it is written. */
export interface Fields {
  [key: string]: Value;
}

/** A mapping on one line, as Unity writes vectors and references. */
export function inline(fields: Record<string, number | Plain>): Plain {
  return new Plain(
    `{${Object.entries(fields)
      .map(([key, value]) => `${key}: ${scalar(value)}`)
      .join(", ")}}`,
  );
}

/** Writes YAML as Unity does. Its own reader takes only a subset, so a general library's choices are not safe. */
export function writeUnityYaml(fields: Fields): string {
  return `${linesOf(fields).join("\n")}\n`;
}

function linesOf(fields: Fields): string[] {
  return Object.entries(fields).flatMap(([name, value]) => {
    const key = /^\d+$/.test(name) ? name : scalar(name);
    if (isScalar(value)) return `${key}: ${scalar(value)}`;
    if (Array.isArray(value)) return value.length === 0 ? `${key}: []` : [`${key}:`, ...value.flatMap(itemLines)];
    const lines = linesOf(value);
    return lines.length === 0 ? `${key}: {}` : [`${key}:`, ...lines.map((line) => `  ${line}`)];
  });
}

function itemLines(item: Value): string[] {
  const lines = isScalar(item) ? [scalar(item)] : Array.isArray(item) ? item.flatMap(itemLines) : linesOf(item);
  return lines.map((line, at) => `${at === 0 ? "-" : " "} ${line}`);
}

function isScalar(value: Value): value is string | number | Plain {
  return typeof value !== "object" || value instanceof Plain;
}

function scalar(value: string | number | Plain): string {
  if (value instanceof Plain) return value.text;
  if (typeof value === "number") return value.toFixed(8).replace(/\.?0+$/, "");
  if (/^([a-z][\w-]*)?$/i.test(value) && !/^(yes|no|on|off|true|false|null)$/i.test(value)) return value;
  return JSON.stringify(value);
}
