import { formatDuration } from "../design/format.ts";

/** A day, in milliseconds. */
export const DAY_MS = 86_400_000;

/** A length of time that may be hours: `4.2 s`, `3 min 5 s` or `26 h 10 min`. */
export function formatSpan(ms: number): string {
  const minutes = Math.round(ms / 60_000);
  if (ms === 0) return "0 s";
  const whole = minutes < 60 ? formatDuration(ms) : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
  return whole.replace(/ 0 (s|min)$/, "");
}

/** An amount of money. One run costs less than a cent, so a small amount has more digits. */
export function formatMoney(amount: number, currency: string): string {
  if (amount > 0 && amount < 0.001) return `under ${formatMoney(0.001, currency)}`;
  const digits = amount > 0 && amount < 0.01 ? { maximumSignificantDigits: 1 } : {};
  return amount.toLocaleString(undefined, { style: "currency", currency, ...digits });
}

/** A day in UTC, such as `2031-05-17`, as people say it. */
export function formatDay(day: string): string {
  return new Date(day).toLocaleDateString(undefined, { month: "short", day: "numeric", timeZone: "UTC" });
}

/** The day of a time, in UTC. */
export function dayOf(time: number): string {
  return new Date(time).toISOString().slice(0, 10);
}
