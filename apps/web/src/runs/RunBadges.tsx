import type { RunView } from "@gesso/api";
import {
  Archive,
  Ban,
  Check,
  CircleAlert,
  Clock,
  FlaskConical,
  type LucideIcon,
  PencilLine,
  Pin,
  Play,
  ShieldX,
  Zap,
} from "lucide-react";
import { Badge, type Tone } from "../design/Badge.tsx";

/** How each status is shown. */
export const STATUSES: Record<RunView["status"], { label: string; tone: Tone; icon: LucideIcon }> = {
  queued: { label: "Queued", tone: "neutral", icon: Clock },
  running: { label: "Running", tone: "accent", icon: Play },
  succeeded: { label: "Succeeded", tone: "good", icon: Check },
  failed: { label: "Failed", tone: "bad", icon: CircleAlert },
  rejected: { label: "Rejected", tone: "warn", icon: ShieldX },
  canceled: { label: "Canceled", tone: "neutral", icon: Ban },
};

/** Where a run stands, where its result came from, and what has become of its files. */
export function RunBadges({ run }: { run: RunView }) {
  const { label, ...look } = STATUSES[run.status];
  return (
    <>
      <Badge {...look}>{label}</Badge>
      {run.cached && (
        <Badge icon={Zap} title="An earlier run had made the same result, so no GPU was used.">
          Cached
        </Badge>
      )}
      {run.pinned && (
        <Badge icon={Pin} title="Its files are kept for good.">
          Pinned
        </Badge>
      )}
      {run.freed && (
        <Badge icon={Archive} title="Its files were freed for their age. Its record stays.">
          Freed
        </Badge>
      )}
      {run.draft && (
        <Badge icon={PencilLine} title="It ran uncommitted work from the editor.">
          Draft
        </Badge>
      )}
      {run.placeholder && (
        <Badge tone="warn" icon={FlaskConical} title="The sandbox drew this, and no model did.">
          Placeholder
        </Badge>
      )}
    </>
  );
}

/** Marks a thumbnail as a placeholder. It is opaque, to be read on any picture. */
export function PlaceholderMark() {
  return (
    <span className="absolute top-2 left-2 flex h-5 items-center gap-1 rounded-full bg-[#211f1b] px-2 font-medium text-[#f0ece4] text-[11px]">
      <FlaskConical size={11} />
      Placeholder
    </span>
  );
}

/** Marks a thumbnail as that of a draft's run. */
export function DraftMark() {
  return (
    <span className="absolute bottom-2 left-2 flex h-5 items-center gap-1 rounded-full bg-[#211f1b] px-2 font-medium text-[#f0ece4] text-[11px]">
      <PencilLine size={11} />
      Draft
    </span>
  );
}

/** Marks a thumbnail as that of a run which a gate rejected. A placeholder never is, so they share a corner. */
export function RejectedMark() {
  return (
    <span className="absolute top-2 left-2 flex h-5 items-center gap-1 rounded-full bg-mark px-2 font-medium text-[11px] text-on-mark">
      <ShieldX size={11} />
      Rejected
    </span>
  );
}
