import { signPath } from "./signs.ts";
import type { Sign } from "./view.ts";

/** A sign in the colour of the text around it, which must say the same in words. */
export function SignIcon({ sign, size = 12 }: { sign: Sign; size?: number }) {
  return (
    <svg aria-hidden="true" viewBox="-6 -6 12 12" width={size} height={size} className="flex-none">
      <path
        d={signPath(sign, { x: 0, y: 0 }, 4)}
        fill="none"
        stroke="currentColor"
        strokeWidth={1.6}
        strokeLinecap="round"
      />
    </svg>
  );
}
