import type { ReviewView, TimelineEntry } from "@gesso/api";
import {
  Check,
  FileDiff,
  GitCommitHorizontal,
  type LucideIcon,
  OctagonAlert,
  PencilLine,
  RefreshCw,
  ShieldCheck,
  UserRound,
} from "lucide-react";
import { plural, shortHash } from "../../design/format.ts";
import { nameSource, STATE_LOOKS } from "../review-looks.ts";

interface Told {
  icon: LucideIcon;
  color?: string;
  /** The subject of `text`, unless that is a sentence by itself. */
  who?: string;
  text: string;
}

const list = (names: Iterable<string>) => new Intl.ListFormat("en-GB").format(names);

/** A step of a timeline in words. */
export function describeStep(step: TimelineEntry, { source, target }: ReviewView): Told {
  const who = step.actor?.name ?? "Gesso";
  switch (step.type) {
    case "opened":
    case "reopened":
      return { ...STATE_LOOKS.open, who, text: `${step.type} this review` };
    case "closed":
      return { ...STATE_LOOKS.closed, who, text: `closed this review${step.why ? `: ${step.why}` : ""}` };
    case "renamed":
      return { icon: PencilLine, who, text: `changed the title from “${step.from}” to “${step.to}”` };
    case "reviewers": {
      const asked = step.added.length > 0 && `asked ${list(step.added)} to review`;
      const spared = step.removed.length > 0 && `took ${list(step.removed)} off the reviewers`;
      return { icon: UserRound, who, text: [asked, spared].filter(Boolean).join(", and ") };
    }
    case "pushed": {
      const icon = GitCommitHorizontal;
      if (step.commits.length === 0) return { icon, text: `${nameSource(source)} was moved back` };
      const authors = new Set(step.commits.map(({ author }) => author));
      return { icon, who: list(authors), text: `added ${plural(step.commits.length, "commit")}` };
    }
    case "rebased": {
      const moved = target ? `${target} or the approved version moved` : "The approved version changed";
      const result =
        step.conflicts > 0
          ? `there ${step.conflicts === 1 ? "is" : "are"} ${plural(step.conflicts, "conflict")}`
          : "this was compared anew";
      return { icon: RefreshCw, text: `${moved}, so ${result}` };
    }
    case "verdict":
      return step.verdict === "approve"
        ? { icon: Check, color: "text-good", who, text: `approved ${shortHash(step.seen.after)}` }
        : { icon: FileDiff, color: "text-bad", who, text: `requested changes to ${shortHash(step.seen.after)}` };
    case "acknowledged":
      return { icon: OctagonAlert, color: "text-warn", who, text: "acknowledged the breaking change" };
    case "rules":
      return { icon: ShieldCheck, who, text: `changed the rules: ${step.summary}` };
    case "merged": {
      const hash = shortHash(step.revision);
      if (step.elsewhere) {
        const how = step.version ? `approved as ${step.version}` : "merged";
        return { ...STATE_LOOKS.merged, text: `${hash} was ${how} outside this review` };
      }
      const merged = `merged ${hash} into ${target}${step.version ? `, approved as ${step.version}` : ""}`;
      return { ...STATE_LOOKS.merged, who, text: target ? merged : `gave ${hash} to apps as ${step.version}` };
    }
  }
}
