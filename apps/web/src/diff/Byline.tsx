import { Age } from "../design/Age.tsx";
import { shortHash } from "../design/format.ts";
import type { Answers } from "../shell/api.ts";

/** A revision as one side of a comparison or a merge. */
export type Shown = Answers["history"]["compare"]["after"];

/** Who made a revision, and when. */
export function Byline({ of: { author, time, revision } }: { of: Shown }) {
  return (
    <span className="block truncate font-normal text-faint text-xs">
      {author} · <Age at={time} /> · <span className="font-mono">{shortHash(revision)}</span>
    </span>
  );
}
