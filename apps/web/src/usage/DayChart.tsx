import type { Usage } from "@gesso/api";
import { plural } from "../design/format.ts";
import { DAY_MS, dayOf, formatDay, formatSpan } from "./format.ts";

const MOST_BARS = 92;

/** GPU time day by day, under what the cache saved. Where no GPU worked, it counts runs. The table has the same in words. */
export function DayChart({ usage: { since, until, total, by } }: { usage: Usage }) {
  const isTimed = total.gpuMs + total.savedMs > 0;
  const days = (Date.parse(until) - Date.parse(since)) / DAY_MS + 1;
  const width = Math.ceil(days / MOST_BARS);
  const bars = Array.from({ length: Math.ceil(days / width) }, (_, index) => ({
    day: dayOf(Date.parse(since) + index * width * DAY_MS),
    used: 0,
    saved: 0,
  }));
  for (const line of by.day) {
    const bar = bars[Math.floor((Date.parse(line.key) - Date.parse(since)) / DAY_MS / width)];
    if (!bar) continue;
    bar.used += isTimed ? line.gpuMs : line.runs - line.cached;
    bar.saved += isTimed ? line.savedMs : line.cached;
  }
  const most = Math.max(1, ...bars.map(({ used, saved }) => used + saved));
  const say = (amount: number) => (isTimed ? formatSpan(amount) : plural(amount, "run"));
  const heightOf = (amount: number) => ({ height: `${(amount / most) * 100}%`, minHeight: amount > 0 ? 2 : 0 });
  const caption = `${isTimed ? "GPU time" : "Runs"} ${width === 1 ? "by day" : `for every ${width} days`}`;
  return (
    <figure className="px-4 py-4 text-faint text-xs sm:px-5">
      <figcaption className="mb-3 flex items-center gap-1.5">
        <span className="size-2.5 rounded-xs bg-action" /> {caption}
        <span className="ml-3 size-2.5 rounded-xs border border-accent/60 bg-accent/15" /> Saved by the cache
      </figcaption>
      <div aria-hidden="true">
        <p className="border-b border-dashed pb-0.5 tabular-nums">{say(most)}</p>
        <div className="flex h-36 gap-px border-edge border-b sm:gap-1">
          {bars.map(({ day, used, saved }) => (
            <div
              key={day}
              title={`${formatDay(day)}: ${say(used)}${saved > 0 ? `, and ${say(saved)} saved` : ""}`}
              className="flex min-w-0 flex-1 flex-col justify-end hover:bg-wash *:first:rounded-t-xs"
            >
              {saved > 0 && <div className="border border-accent/60 border-b-0 bg-accent/15" style={heightOf(saved)} />}
              <div className="bg-action" style={heightOf(used)} />
            </div>
          ))}
        </div>
        <div className="mt-1.5 flex justify-between">
          <span>{formatDay(since)}</span>
          <span>{formatDay(until)}, UTC</span>
        </div>
      </div>
    </figure>
  );
}
