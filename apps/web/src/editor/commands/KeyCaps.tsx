import { keyCaps } from "./keys.ts";

/** A shortcut, drawn as keys. */
export function KeyCaps({ keys }: { keys: string }) {
  return (
    <span className="inline-flex flex-none gap-0.5">
      {keyCaps(keys).map((cap) => (
        <kbd key={cap} className="min-w-5 rounded border bg-wash px-1 text-center font-sans text-soft text-xs/[18px]">
          {cap}
        </kbd>
      ))}
    </span>
  );
}
