import { Link } from "@tanstack/react-router";
import clsx from "clsx";
import { Check, CloudOff, Ellipsis, GitBranch, GitMerge, TriangleAlert } from "lucide-react";
import { Badge } from "../../design/Badge.tsx";
import type { DraftState } from "./draft-state.ts";
import { useDraftState } from "./use-draft.ts";

/** The draft's branch, and whether it is saved. */
export function DraftBadges() {
  const draft = useDraftState();
  const { id, branch, base, head } = draft;
  const { Icon, text, isWorrying } = describeSaving(draft);
  return (
    <>
      {head ? (
        <Link
          to="/templates/$id"
          params={{ id }}
          search={{ ref: branch }}
          title={`See ${id}@${branch} as it is committed`}
          className="flex max-w-48 rounded-full hover:brightness-90"
        >
          <Badge icon={GitBranch}>{branch}</Badge>
        </Link>
      ) : (
        <Badge tone="accent" icon={GitBranch} title="It begins with your first commit.">
          {base ? `New branch ${branch}` : "New template"}
        </Badge>
      )}
      {base && head && head !== base && (
        <Badge tone="accent" icon={GitMerge} title={`Your commit will be merged with what ${branch} has gained.`}>
          Branch has moved
        </Badge>
      )}
      <span className={clsx("flex min-w-24 items-center gap-1 text-xs", isWorrying ? "text-warn" : "text-faint")}>
        {Icon && <Icon size={13} />}
        {text}
      </span>
    </>
  );
}

function describeSaving({ isUnsent, isKept, failure, clash, stamp }: DraftState) {
  if (clash) return { Icon: TriangleAlert, text: "Needs your choice", isWorrying: true };
  if (isUnsent && failure)
    return { Icon: CloudOff, text: isKept ? "Kept in this browser" : "Not saved", isWorrying: true };
  if (isUnsent) return { Icon: Ellipsis, text: "Saving" };
  return stamp ? { Icon: Check, text: "Draft saved" } : { text: "No changes" };
}
