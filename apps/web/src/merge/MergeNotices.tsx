import { Notice } from "../design/Notice.tsx";
import { readFailure } from "../shell/read-failure.ts";
import type { Merge } from "./use-merge.ts";

/** What has happened under a merge in progress: a branch that moved, or a preview that failed. */
export function MergeNotices({ merge }: { merge: Merge }) {
  const { preview, moved, names, failure, query, hasChoices } = merge;
  return (
    <>
      <div role="status">
        {preview &&
          moved.map((side) => (
            <Notice key={side} tone="warn" title={`${names[side]} has moved since you opened this`} className="m-3">
              {preview[side].author} added “{preview[side].message.split("\n", 1)[0]}”.
              {failure?.code === "branch_moved" && " Nothing was written."} What you see now includes it
              {hasChoices ? ", and your choices are kept." : "."}
            </Notice>
          ))}
      </div>
      {query.error && (
        <Notice tone="bad" title="The preview could not be updated" className="m-3">
          {readFailure(query.error).message}{" "}
          <button type="button" className="link" onClick={() => query.refetch()}>
            Try again
          </button>
        </Notice>
      )}
    </>
  );
}
