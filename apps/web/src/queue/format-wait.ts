/** An estimate, no more exact than it can be: `a moment`, `about 40 s`, `about 12 min`, `about 1.5 h`. */
export function formatWait(ms: number): string {
  if (ms < 3000) return "a moment";
  if (ms < 55_000) return `about ${ms < 15_000 ? Math.round(ms / 1000) : Math.round(ms / 5000) * 5} s`;
  return ms < 5_400_000 ? `about ${Math.round(ms / 60_000)} min` : `about ${Number((ms / 3_600_000).toFixed(1))} h`;
}
