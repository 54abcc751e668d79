import { Age } from "../../design/Age.tsx";
import { plural } from "../../design/format.ts";
import { Notice } from "../../design/Notice.tsx";
import { unescapeQuotes } from "../../diff/unescape-quotes.ts";
import type { CommitPreview } from "./use-commit.ts";

const MOST_CHANGES = 100;

/** What a branch has gained since the draft began. */
export function Incoming({ branch, incoming }: { branch: string; incoming: NonNullable<CommitPreview["incoming"]> }) {
  const { count, revisions, changes } = incoming;
  return (
    <Notice tone="info" title={`${branch} has gained ${plural(count, "revision")}`} className="m-3">
      Your commit is merged with {count === 1 ? "it" : "them"}.
      <ul aria-label="Incoming revisions" className="mt-1.5 space-y-1">
        {revisions.map(({ revision, message, author, time }) => (
          <li key={revision}>
            <span className="line-clamp-2 text-ink">{message.split("\n", 1)[0]}</span>
            <span className="text-xs">
              {author} · <Age at={time} />
            </span>
          </li>
        ))}
        {count > revisions.length && <li>And {count - revisions.length} more.</li>}
      </ul>
      {changes.length > 0 && (
        <details open={changes.length <= 5} className="mt-1.5">
          <summary className="w-fit cursor-pointer rounded-xs font-medium">
            {plural(changes.length, "change")} coming in
          </summary>
          <ul className="mt-1 space-y-1 text-xs">
            {[...changes.slice(0, MOST_CHANGES).entries()].map(([at, change]) => (
              <li key={at}>{unescapeQuotes(change)}</li>
            ))}
            {changes.length > MOST_CHANGES && <li>And {changes.length - MOST_CHANGES} more.</li>}
          </ul>
        </details>
      )}
    </Notice>
  );
}
