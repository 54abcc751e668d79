/** How many reviews there are, in a small pill, if any. `meaning` tells a screen reader which. */
export function Count({ of: count, meaning }: { of: number; meaning: string }) {
  if (count === 0) return null;
  return (
    <span className="relative inline-block min-w-4.5 rounded-full bg-action px-1 text-center font-semibold text-[11px]/4.5 text-on-action tabular-nums">
      {count}
      <span className="sr-only"> {meaning}</span>
    </span>
  );
}
