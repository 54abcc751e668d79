import clsx from "clsx";
import { SignIcon } from "../graph/SignIcon.tsx";
import { SIGNS } from "../graph/signs.ts";
import type { Sign } from "../graph/view.ts";

/** A sign in a small square, at the head of a row. */
export function SignChip({ sign }: { sign: Sign }) {
  return (
    <span
      role="img"
      aria-label={sign}
      className={clsx("grid size-4.5 flex-none place-items-center rounded-[5px]", SIGNS[sign].soft)}
    >
      <SignIcon sign={sign} />
    </span>
  );
}
