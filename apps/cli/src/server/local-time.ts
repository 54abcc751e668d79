/** An ISO time in this machine's zone, to the minute: `2026-03-09 14:05`. */
export function localTime(iso: string): string {
  const time = new Date(iso);
  return new Date(time.getTime() - time.getTimezoneOffset() * 60_000).toISOString().slice(0, 16).replace("T", " ");
}

/** A date means this machine's day, as the times that are shown do. Anything else is for the server to judge. */
export function inLocalDay(text: string | undefined, time: string): string | undefined {
  const at = new Date(`${text}T${time}`);
  return !Number.isNaN(at.getTime()) && localTime(at.toISOString()).startsWith(`${text} `) ? at.toISOString() : text;
}
