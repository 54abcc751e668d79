import type { ReviewCard, Rules, Stance } from "@gesso/api";
import {
  Check,
  CircleDashed,
  FileDiff,
  GitMerge,
  GitPullRequestArrow,
  GitPullRequestClosed,
  History,
  Minus,
} from "lucide-react";
import { shortHash } from "../design/format.ts";

/** How each state of a review is shown. */
export const STATE_LOOKS = {
  open: { label: "Open", tone: "good", color: "text-good", icon: GitPullRequestArrow },
  merged: { label: "Merged", tone: "accent", color: "text-accent", icon: GitMerge },
  closed: { label: "Closed", tone: "neutral", color: "text-faint", icon: GitPullRequestClosed },
} as const satisfies Record<ReviewCard["state"], unknown>;

/** What each check finds out. */
export const CHECK_TITLES: Record<Rules["checks"][number], string> = {
  valid: "Valid on each backend",
  dependencies: "Dependencies present",
  secrets: "No secrets",
  samples: "Samples succeed",
};

const DISCOUNTS = {
  stale: "Stale: it has changed since",
  author: "Does not count: they wrote it",
  role: "Does not count: no longer a reviewer",
};

/** How a reviewer's stance is shown, with why their verdict does not count, if so. */
export function stanceLook({ verdict, discounted }: Stance) {
  if (!verdict) return { label: "Asked to review", color: "text-faint", icon: CircleDashed, note: undefined };
  const label = verdict === "approve" ? "Approved" : "Requested changes";
  if (discounted)
    return { label, color: "text-faint", icon: discounted === "stale" ? History : Minus, note: DISCOUNTS[discounted] };
  return verdict === "approve"
    ? { label, color: "text-good", icon: Check, note: undefined }
    : { label, color: "text-bad", icon: FileDiff, note: undefined };
}

/** A review's source as people name it: a branch, or the start of a hash. */
export function nameSource(source: string): string {
  return /^[0-9a-f]{64}$/.test(source) ? shortHash(source) : source;
}
