import { type Conflict, diffWords, type Side } from "@gesso/graph-core/compare";
import clsx from "clsx";
import { useMemo } from "react";
import { MarkedWords, WordDiff } from "../design/WordDiff.tsx";
import { condense } from "../diff/condense.ts";
import type { Entry } from "../diff/entry.ts";
import { SignChip } from "../diff/SignChip.tsx";
import { unescapeQuotes } from "../diff/unescape-quotes.ts";
import { contrastTexts } from "./contrast-texts.ts";

interface StanceTextProps {
  conflict: Conflict;
  side: Side;
  /** The side's changes, for a conflict that is about all of them. */
  changes: Entry[] | undefined;
}

const MOST_LISTED = 3;

/** What choosing a side gives, in words. A text is set against the other side's or, if that has none, the base's. */
export function StanceText({ conflict, side, changes = [] }: StanceTextProps) {
  const { value, summary } = conflict[side];
  const prose = useMemo(() => {
    const [from, to] = [conflict.base.value, conflict[side].value];
    const marked = contrastTexts(conflict, side);
    if (marked) return <MarkedWords words={marked} />;
    const isProse = typeof from === "string" && typeof to === "string" && to !== "" && /\s/.test(from + to);
    return isProse && <WordDiff words={condense(diffWords(from, to), 160)} />;
  }, [conflict, side]);
  if (prose) {
    return (
      // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls
      <p tabIndex={0} className="mt-3 max-h-44 overflow-y-auto">
        {prose}
      </p>
    );
  }
  const wiring = changes.filter(({ type }) => type !== "value" && type !== "control");
  return (
    <>
      <p
        className={clsx(
          "wrap-anywhere mt-3 font-medium",
          typeof value === "number" ? "text-xl" : "text-base",
          value === undefined && "first-letter:uppercase",
        )}
      >
        {unescapeQuotes(summary)}
      </p>
      {wiring.length > 0 && (
        <ul className="mt-2 space-y-1 text-soft">
          {wiring.slice(0, MOST_LISTED).map(({ key, sign, summary, title, wire, after }) => (
            <li key={key} title={summary} className="flex items-center gap-2">
              <SignChip sign={sign} />
              <span className="truncate">
                {wire && after ? `${title} (#${after.node}) · ${wire.label} rewired` : summary}
              </span>
            </li>
          ))}
          {wiring.length > MOST_LISTED && <li className="pl-6.5 text-faint">and {wiring.length - MOST_LISTED} more</li>}
        </ul>
      )}
    </>
  );
}
