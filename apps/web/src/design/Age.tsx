import { useEffect, useState } from "react";
import { formatAge } from "./format.ts";

/** How long ago something was, kept up to date, with the exact time on hover. */
export function Age({ at }: { at: string | Date }) {
  const [now, setNow] = useState(() => new Date());
  useEffect(() => {
    const timer = setInterval(() => setNow(new Date()), 30_000);
    return () => clearInterval(timer);
  }, []);
  const then = new Date(at);
  return (
    <time dateTime={then.toISOString()} title={then.toLocaleString()} className="whitespace-nowrap">
      {formatAge(then, now)}
    </time>
  );
}
