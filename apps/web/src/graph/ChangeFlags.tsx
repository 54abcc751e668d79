import clsx from "clsx";
import { plural } from "../design/format.ts";
import { SignIcon } from "./SignIcon.tsx";
import { SIGNS } from "./signs.ts";
import type { NodeChange } from "./view.ts";

/** The tabs above a changed node: what happened to it, and how much happened inside it. */
export function ChangeFlags({ change: { sign, label, inside } }: { change: NodeChange }) {
  if (!sign) return null;
  const texts = [label, inside && `${plural(inside, "change")} inside`].filter(Boolean);
  return (
    <span
      className={clsx(
        "absolute bottom-full -left-0.5 mb-1.5 in-[.selected]:mb-3 flex items-center gap-1 whitespace-nowrap rounded-md pr-2 pl-1.5 font-semibold  text-xs/5",
        SIGNS[sign].solid,
      )}
    >
      <SignIcon sign={sign} />
      {texts.join(" · ")}
    </span>
  );
}
