import { inDay } from "../shell/in-day.ts";

/** The filters in the library's address. Days are in the browser's zone, and a size is `512x512`. */
export const FILTER_KEYS = [
  "text",
  "tag",
  "template",
  "preset",
  "model",
  "type",
  "size",
  "format",
  "caller",
  "since",
  "until",
  "starred",
  "rejected",
  "placeholder",
] as const;

/** What the library's address asks for. */
export type LibraryFilter = Partial<Record<(typeof FILTER_KEYS)[number], string>>;

/** A filter as the server takes it. */
export function askFor({ size, since, until, starred, rejected, placeholder, ...texts }: LibraryFilter) {
  const [, width, height] = /^([1-9]\d{0,5})x([1-9]\d{0,5})$/.exec(size ?? "") ?? [];
  return {
    ...texts,
    ...(width && { width: Number(width), height: Number(height) }),
    since: inDay(since, "00:00:00"),
    until: inDay(until, "23:59:59.999"),
    starred: readFlag(starred),
    rejected: readFlag(rejected),
    placeholder: readFlag(placeholder),
  };
}

function readFlag(text: string | undefined): boolean | undefined {
  return text === undefined ? undefined : text !== "false";
}
