import type { ThreadView } from "@gesso/api";
import clsx from "clsx";
import { Check, History, MapPin, MessageSquare, Reply, RotateCcw, Workflow } from "lucide-react";
import { useEffect, useRef, useState } from "react";
import { useMe } from "../../access/use-me.ts";
import { Badge } from "../../design/Badge.tsx";
import { Button } from "../../design/Button.tsx";
import { plural } from "../../design/format.ts";
import { Notice } from "../../design/Notice.tsx";
import { PlaceLink } from "../page/PlaceLink.tsx";
import { useReview, useReviewPlace } from "../page/use-review.ts";
import { useKeptText } from "../use-kept-text.ts";
import { useReviewAction } from "../use-review-action.ts";
import { CommentItem } from "./CommentItem.tsx";
import { Composer } from "./Composer.tsx";
import { placeOfThread } from "./place-of-thread.ts";

/** A conversation: what it is about, its comments, and the ways to answer and settle it. `pin` is its number on a picture. */
export function ThreadCard({ thread, pin }: { thread: ThreadView; pin?: number }) {
  const { id, label, outdated, picture, resolvedBy, comments } = thread;
  const [reply, setReply] = useKeptText(`${useReview().review.number} reply ${id}`);
  const isTarget = useReviewPlace()[0].thread === String(id);
  const [isUnfolded, setUnfolded] = useState(false);
  const isOpen = !resolvedBy || isUnfolded || reply !== undefined;
  const resolve = useReviewAction(
    ({ reviews }) => reviews.resolve.mutate({ thread: id, resolved: !resolvedBy }),
    () => setUnfolded(false),
  );
  const card = useRef<HTMLElement>(null);
  useEffect(() => {
    if (!isTarget) return;
    setUnfolded(true);
    card.current?.scrollIntoView({ block: "nearest" });
  }, [isTarget]);
  const { id: myId, can } = useMe();
  const mayResolve = can("author") || comments[0]?.author.id === myId;
  const Icon = picture ? MapPin : label ? Workflow : MessageSquare;

  return (
    <article
      ref={card}
      aria-label={`Thread on ${label || "the review"}`}
      className={clsx("card min-w-0 scroll-my-24 rounded-lg", isTarget && "border-accent")}
    >
      {(label || resolvedBy) && (
        <div className={clsx("flex min-h-9 flex-wrap items-center gap-x-2 px-3 py-1 text-xs", isOpen && "border-b")}>
          <PlaceLink
            place={placeOfThread(thread)}
            className="mr-auto flex min-h-6 min-w-0 items-center gap-1.5 rounded-xs font-medium text-soft hover:text-accent"
          >
            {pin ? (
              <span className="grid size-4.5 flex-none place-items-center rounded-full rounded-bl-none bg-action text-[11px] text-on-action">
                {pin}
              </span>
            ) : (
              <Icon size={14} />
            )}
            <span className="truncate">{label || `${comments[0]?.author.name}'s comment`}</span>
          </PlaceLink>
          {outdated && (
            <Badge tone="warn" icon={History} title="What this is about has changed since, or is gone.">
              Outdated
            </Badge>
          )}
          {resolvedBy && (
            <>
              <Badge icon={Check}>Resolved by {resolvedBy}</Badge>
              <Button size="sm" variant="ghost" aria-expanded={isOpen} onClick={() => setUnfolded(!isUnfolded)}>
                {isOpen ? "Hide" : plural(comments.length, "comment")}
              </Button>
            </>
          )}
        </div>
      )}
      {isOpen && (
        <div className="space-y-2 px-3 pt-2.5 pb-2">
          <div className="flex items-start gap-3">
            <ol className="min-w-0 flex-1 space-y-2.5">
              {comments.map((comment) => (
                <CommentItem key={comment.id} comment={comment} />
              ))}
            </ol>
            {picture && (outdated || !pin) && <Spot picture={picture} isOld={outdated} />}
          </div>
          {resolve.error && <Notice tone="bad">{resolve.error}</Notice>}
          {reply === undefined ? (
            <div className="flex pl-5">
              <Button size="sm" variant="ghost" icon={Reply} onClick={() => setReply("")}>
                Reply
              </Button>
              {mayResolve && (
                <Button
                  size="sm"
                  variant="ghost"
                  icon={resolvedBy ? RotateCcw : Check}
                  busy={resolve.busy}
                  onClick={() => resolve.run()}
                >
                  {resolvedBy ? "Unresolve" : "Resolve"}
                </Button>
              )}
            </div>
          ) : (
            <div className="flex pb-1 pl-7">
              <Composer
                name={`reply ${id}`}
                label="Write a reply"
                submit="Reply"
                focus={reply === ""}
                send={({ reviews }, body) => reviews.reply.mutate({ thread: id, body })}
                onClose={() => setReply(undefined)}
              />
            </div>
          )}
        </div>
      )}
    </article>
  );
}

function Spot({ picture: { url, x, y }, isOld }: { picture: NonNullable<ThreadView["picture"]>; isOld: boolean }) {
  return (
    <a href={url} target="_blank" rel="noreferrer" className="w-20 flex-none rounded-md text-center text-faint text-xs">
      <span className="relative block">
        <img src={`${url}?thumbnail=256`} alt="What was commented on" className="checkerboard w-full rounded-md" />
        <span
          style={{ left: `${x * 100}%`, top: `${y * 100}%` }}
          className="absolute size-3 -translate-1/2 rounded-full border-2 border-on-action bg-action shadow-float"
        />
      </span>
      {isOld && "As it was"}
    </a>
  );
}
