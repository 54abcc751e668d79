import type { Json } from "../json/json.ts";

const TOKEN = /%([^%]+)%/g;

/** The names between percent signs in a text. */
export function tokensIn(text: string): string[] {
  return Array.from(text.matchAll(TOKEN), ([, token = ""]) => token);
}

/** Whether a text has a token that may name a widget, as `%KSampler.seed%` does. */
export function namesWidget(text: string): boolean {
  return tokensIn(text).some((token) => token.includes("."));
}

/** Whether a token is a date format. With exactly one dot in it, ComfyUI reads it as a node and a widget. */
export function isDateToken(token: string): boolean {
  return token.startsWith("date:") && token.split(".").length !== 2;
}

/** Fills in widget values, and dates if a time is given. Other tokens, such as `%width%`, are the server's. */
export function fillTokens(text: string, values: ReadonlyMap<string, Json>, time?: Date): string {
  return text.replace(TOKEN, (whole, token: string) => {
    if (time && isDateToken(token)) return formatDate(token.slice("date:".length), time);
    const value = values.get(token);
    if (value === undefined || (typeof value === "object" && value !== null)) return whole;
    return String(value ?? "").replace(/[/?<>\\:*|"\p{Cc}]/gu, "_");
  });
}

function formatDate(format: string, time: Date): string {
  const fields: Record<string, number> = {
    M: time.getMonth() + 1,
    d: time.getDate(),
    h: time.getHours(),
    m: time.getMinutes(),
    s: time.getSeconds(),
  };
  return format.replace(/y{2,4}|([Mdhms])\1?/g, (field, letter?: string) => {
    if (letter) return String(fields[letter]).padStart(field.length, "0");
    return field === "yyy" ? field : String(time.getFullYear()).slice(-field.length);
  });
}
