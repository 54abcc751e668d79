import { z } from "zod";
import { GessoError } from "../errors.ts";

const UNIT_MS = { h: 3_600_000, d: 86_400_000 };

/** When a token ends: after `90d` or `12h`, at the end of a date in UTC, at an ISO time, or `never` (null). */
export function readExpiry(text: string, now: Date): Date | null {
  if (text === "never") return null;
  const at = readTime(text, now);
  if (at && at > now) return at;
  const message = at
    ? `expires: ${text} is not in the future. Give a later time.`
    : `expires: "${text}" is not a time. Write 90d, 12h, a date such as 2030-12-31, or never.`;
  throw GessoError.listing("invalid_request", [{ param: "expires", message }]);
}

function readTime(text: string, now: Date): Date | undefined {
  const [, count, unit] = /^(\d{1,5})([hd])$/.exec(text) ?? [];
  if (unit === "h" || unit === "d") return new Date(now.getTime() + Number(count) * UNIT_MS[unit]);
  if (z.iso.date().safeParse(text).success) return new Date(`${text}T23:59:59.999Z`);
  return z.iso.datetime({ offset: true }).safeParse(text).success ? new Date(text) : undefined;
}
