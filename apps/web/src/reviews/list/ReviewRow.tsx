import type { InboxItem, ReviewCard } from "@gesso/api";
import { Link } from "@tanstack/react-router";
import { ImageIcon, MessageSquare } from "lucide-react";
import { Age } from "../../design/Age.tsx";
import { Badge } from "../../design/Badge.tsx";
import { plural } from "../../design/format.ts";
import { ImpactBadge } from "../../diff/ImpactBadge.tsx";
import { Thumbnail } from "../../runs/Thumbnail.tsx";
import { ProgressBadge } from "../ProgressBadge.tsx";
import { STATE_LOOKS } from "../review-looks.ts";

const REASONS: Record<InboxItem["reason"], string> = {
  review: "Review it",
  changes: "Make changes",
  merge: "Merge it",
  reply: "Answer a comment",
};

/** A review in a list: its picture, what it is, and how it stands. */
export function ReviewRow({ review }: { review: ReviewCard | InboxItem }) {
  const { number, title, template, author, state, impact, version, comments, picture, updatedAt } = review;
  const { icon: Icon, color, label } = STATE_LOOKS[state];
  return (
    <li className="relative flex items-center gap-3 px-3 py-2.5 first:rounded-t-xl last:rounded-b-xl hover:bg-wash">
      <span className="linen grid size-12 flex-none place-items-center overflow-hidden rounded-lg text-faint">
        {picture ? (
          <Thumbnail file={{ url: picture, contentType: "image/png" }} pixels={96} />
        ) : (
          <ImageIcon size={16} />
        )}
      </span>
      <div className="flex min-w-0 flex-1 flex-wrap items-center gap-x-4 gap-y-1">
        <div className="min-w-0 flex-1 basis-64">
          <div className="flex items-center gap-1.5">
            <Icon size={15} role="img" aria-label={label} className={color} />
            <Link
              to="/reviews/$number"
              params={{ number: String(number) }}
              className="truncate rounded-xs font-medium text-base after:absolute after:inset-0"
            >
              {title}
            </Link>
          </div>
          <p className="truncate text-soft text-xs/5">
            #{number} · {template.title} · {author.name} · <Age at={updatedAt} />
          </p>
        </div>
        <div className="flex flex-wrap items-center gap-1.5">
          {comments > 0 && (
            <span
              role="img"
              aria-label={plural(comments, "comment")}
              className="mr-1 flex items-center gap-1 text-soft text-xs"
            >
              <MessageSquare size={13} />
              {comments}
            </span>
          )}
          {impact && <ImpactBadge impact={impact} />}
          <ProgressBadge review={review} />
          {version && <Badge tone="accent">Approved as {version}</Badge>}
          {"reason" in review && <Badge tone="accent">{REASONS[review.reason]}</Badge>}
        </div>
      </div>
    </li>
  );
}
