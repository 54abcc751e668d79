import { GitMerge } from "lucide-react";
import { Button } from "../../design/Button.tsx";
import { shortHash } from "../../design/format.ts";
import { Notice } from "../../design/Notice.tsx";
import type { Inspection } from "./import-draft.ts";

interface DoubtedBaseProps {
  doubt: NonNullable<Inspection["doubt"]>;
  onBase: (revision: string) => void;
}

/** Lists what a file of unknown base would undo, and offers to merge it from the revision that it is most like. */
export function DoubtedBase({ doubt: { likely, undone }, onBase }: DoubtedBaseProps) {
  return (
    <Notice
      tone="warn"
      title={`This file's base is unknown, and it undoes what was changed since ${shortHash(likely)}`}
    >
      <ul className="max-h-32 overflow-y-auto break-words">
        {[...new Set(undone)].map((summary) => (
          <li key={summary}>{summary}</li>
        ))}
      </ul>
      <div className="mt-2 flex flex-wrap items-center gap-x-3 gap-y-1">
        <Button icon={GitMerge} onClick={() => onBase(likely)}>
          Keep those changes
        </Button>
        <span className="text-xs">The file is then merged from {shortHash(likely)}.</span>
      </div>
    </Notice>
  );
}
