import { Link } from "@tanstack/react-router";
import { Diff } from "lucide-react";
import { Age } from "../../design/Age.tsx";
import { Avatar } from "../../design/Avatar.tsx";
import { Badge } from "../../design/Badge.tsx";
import { buttonClass } from "../../design/Button.tsx";
import { shortHash } from "../../design/format.ts";
import { splitMessage } from "../../history/log-entry.ts";
import { Cautions } from "../summary/Cautions.tsx";
import { useReview } from "./use-review.ts";

/** The commits that a review would land, newest first. */
export function CommitsTab() {
  const { template, commits, ridingAlong, target } = useReview().review;
  const params = { id: template.id };
  return (
    <div className="space-y-4">
      <Cautions />
      <ol aria-label="Commits" className="card divide-y">
        {commits.map(({ revision, parents: [parent], author, time, message }) => {
          const { subject, body } = splitMessage(message);
          return (
            <li key={revision} className="flex items-start gap-3 px-4 py-3">
              <Avatar name={author} size={28} />
              <div className="wrap-anywhere min-w-0 flex-1">
                <p className="font-medium">{subject}</p>
                {body && <p className="my-1 line-clamp-12 whitespace-pre-line text-soft">{body}</p>}
                <p className="flex flex-wrap items-center gap-x-1.5 text-soft text-xs">
                  <Link to="/templates/$id" params={params} search={{ ref: revision }} className="link font-mono">
                    {shortHash(revision)}
                  </Link>
                  <span>
                    {author} · <Age at={time} />
                  </span>
                  {ridingAlong.includes(revision) && <Badge tone="warn">Already on {target}</Badge>}
                </p>
              </div>
              {parent && (
                <Link
                  to="/templates/$id/compare"
                  params={params}
                  search={{ before: parent, after: revision }}
                  aria-label={`Changes of ${shortHash(revision)}`}
                  className={buttonClass({ size: "sm" })}
                >
                  <Diff size={13} />
                  Changes
                </Link>
              )}
            </li>
          );
        })}
      </ol>
    </div>
  );
}
