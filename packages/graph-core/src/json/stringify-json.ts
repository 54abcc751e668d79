/** How `stringifyJson` lays out its text. */
export interface StringifyOptions {
  /** Spaces a level. Default: none, and all on one line. */
  indent?: number;
  /** Write keys in code unit order, so that equal data gives equal text. */
  sortKeys?: boolean;
}

/** Writes JSON that Python and `parseJson` read back exactly: big integers, NaN and Infinity go bare. */
export function stringifyJson(value: unknown, { indent = 0, sortKeys = false }: StringifyOptions = {}): string {
  if (!sortKeys && isOrdinary(value)) return JSON.stringify(value, null, indent) ?? "null";
  const step = " ".repeat(indent);
  const colon = indent ? ": " : ":";

  function write(item: unknown, margin: string): string | undefined {
    if (typeof item === "number") return writeNumber(item);
    if (typeof item === "bigint") return item.toString();
    if (typeof item !== "object" || item === null) return JSON.stringify(item);
    if ("toJSON" in item && typeof item.toJSON === "function") return write(item.toJSON(), margin);
    const inner = margin + step;
    let body = "";
    if (Array.isArray(item)) {
      for (const element of item) body += `${body ? "," : ""}${inner}${write(element, inner) ?? "null"}`;
      return body ? `[${body}${margin}]` : "[]";
    }
    for (const key of sortKeys ? Object.keys(item).sort() : Object.keys(item)) {
      const text = write((item as Record<string, unknown>)[key], inner);
      if (text !== undefined) body += `${body ? "," : ""}${inner}${JSON.stringify(key)}${colon}${text}`;
    }
    return body ? `{${body}${margin}}` : "{}";
  }

  return write(value, indent ? "\n" : "") ?? "null";
}

function writeNumber(number: number): string {
  // Written out in full, a large float would be read back as an integer.
  return Math.abs(number) > Number.MAX_SAFE_INTEGER ? number.toExponential() : String(number);
}

function isOrdinary(value: unknown): boolean {
  if (typeof value === "number") return Math.abs(value) <= Number.MAX_SAFE_INTEGER;
  if (typeof value !== "object" || value === null) return typeof value !== "bigint";
  return (Array.isArray(value) ? value : Object.values(value)).every(isOrdinary);
}
