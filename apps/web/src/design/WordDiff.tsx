import type { Span } from "@gesso/graph-core/compare";
import clsx from "clsx";
import { ArrowRight } from "lucide-react";

const OLD = "rounded-sm bg-bad/12 text-bad ";
const NEW = "rounded-sm bg-good/14 font-medium text-good";

/** A text with its removed words struck through and its added words underlined. */
export function WordDiff({ words }: { words: Span[] }) {
  return (
    <span className="wrap-anywhere whitespace-pre-wrap">
      {[...words.entries()].map(([at, { type, text }]) => {
        if (type === "same") return text;
        const shown = text.replaceAll("\n", "↵\n");
        return type === "removed" ? (
          <del key={at} className={clsx(OLD, "box-decoration-clone px-px decoration-bad/60")}>
            {shown}
          </del>
        ) : (
          <ins
            key={at}
            className={clsx(NEW, "box-decoration-clone px-px [del+&]:ml-0.5 decoration-good/50 underline-offset-2")}
          >
            {shown}
          </ins>
        );
      })}
    </span>
  );
}

/** A text with its added words highlighted, where they are neither good nor bad but only differ. */
export function MarkedWords({ words }: { words: Span[] }) {
  return (
    <span className="wrap-anywhere whitespace-pre-wrap">
      {[...words.entries()].map(([at, { type, text }]) =>
        type === "added" ? (
          <mark key={at} className="rounded-sm bg-mark/25 box-decoration-clone px-0.5 font-semibold text-ink">
            {text.replaceAll("\n", "↵\n")}
          </mark>
        ) : (
          text
        ),
      )}
    </span>
  );
}

/** An old value and a new one, for a flex box: with an arrow between them or, one above the other, with signs. */
export function OldAndNew({ from, to, isStacked }: { from?: string; to?: string; isStacked?: boolean }) {
  const hasArrow = !isStacked && from !== undefined && to !== undefined;
  return (
    <>
      {from !== undefined && (
        <del title={from} className={clsx(OLD, "px-1 no-underline", !hasArrow && "before:mr-1 before:content-['−']")}>
          {from || "empty"}
        </del>
      )}
      {hasArrow && <ArrowRight size={11} className="text-soft" />}
      {to !== undefined && (
        <ins title={to} className={clsx(NEW, "px-1 no-underline", !hasArrow && "before:mr-1 before:content-['+']")}>
          {to || "empty"}
        </ins>
      )}
    </>
  );
}
