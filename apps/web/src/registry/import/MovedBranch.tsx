import { GitMerge } from "lucide-react";
import { Button } from "../../design/Button.tsx";
import { plural, shortHash } from "../../design/format.ts";
import { Notice } from "../../design/Notice.tsx";
import type { Failure } from "../../shell/read-failure.ts";
import type { Inspection } from "./import-draft.ts";

interface MovedBranchProps {
  branch: string;
  base: NonNullable<Inspection["base"]>;
  force: boolean;
  onForce: (force: boolean) => void;
}

/** Says that a file is behind its branch and will be merged, and offers to put it on top instead. */
export function MovedBranch({ branch, base: { revision, behind }, force, onForce }: MovedBranchProps) {
  const them = behind === 1 ? "it" : "them";
  return (
    <Notice
      tone={force ? "warn" : "info"}
      title={`This file began at ${shortHash(revision)}, and ${branch} has ${plural(behind, "newer revision")}`}
    >
      {force
        ? `What was changed in ${them} will be undone, but stays in the history.`
        : `Your changes will be merged with ${them}.`}
      <label className="mt-2 flex w-fit cursor-pointer items-center gap-2 text-ink">
        <input type="checkbox" className="size-4" checked={force} onChange={({ target }) => onForce(target.checked)} />
        Replace {them} with this file
      </label>
    </Notice>
  );
}

/** The conflicts for which a file was refused, and the way to settle them. */
export function ImportConflicts({
  refusal,
  branch,
  onResolve,
}: {
  refusal: Failure;
  branch: string;
  onResolve: () => void;
}) {
  const titles = refusal.details.map((detail) => ("title" in detail ? String(detail.title) : detail.message));
  return (
    <Notice tone="bad" title={`${plural(titles.length, "conflict")} with ${branch}, so nothing was committed`}>
      <p className="line-clamp-2">{titles.join("; ")}</p>
      <div className="mt-2 flex flex-wrap items-center gap-x-3 gap-y-1">
        <Button icon={GitMerge} onClick={onResolve}>
          Resolve side by side
        </Button>
        <span className="text-xs">The file is kept on a new branch meanwhile.</span>
      </div>
    </Notice>
  );
}
