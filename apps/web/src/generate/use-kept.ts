import { useEffect, useState } from "react";
import type { z } from "zod";

/** State that is kept for as long as the tab is open. `start` gets what was kept, if it has the schema's shape. */
export function useKept<Kept, State>(
  key: string,
  { schema, start, store }: { schema: z.ZodType<Kept>; start: (kept?: Kept) => State; store: (state: State) => Kept },
) {
  const [state, setState] = useState(() => start(read(key, schema)));
  const text = JSON.stringify(store(state));
  useEffect(() => {
    try {
      sessionStorage.setItem(key, text);
    } catch {
      // Storage is blocked or full, so the state lasts as long as the page.
    }
  }, [key, text]);
  return [state, setState] as const;
}

function read<Kept>(key: string, schema: z.ZodType<Kept>): Kept | undefined {
  try {
    return schema.parse(JSON.parse(sessionStorage.getItem(key) ?? ""));
  } catch {
    return undefined;
  }
}
