import { Link } from "@tanstack/react-router";
import { BadgeCheck, Brush, CircleDashed } from "lucide-react";
import { Only } from "../access/Only.tsx";
import { Age } from "../design/Age.tsx";
import { Badge } from "../design/Badge.tsx";
import { buttonClass } from "../design/Button.tsx";
import { Painting } from "../design/Painting.tsx";
import { PlaceholderMark } from "../runs/RunBadges.tsx";
import { Thumbnail } from "../runs/Thumbnail.tsx";
import type { Answers } from "../shell/api.ts";
import { WithdrawnBadge } from "./WithdrawnBadge.tsx";

/** A template in the registry, under its latest output. */
export function TemplateCard({ card }: { card: Answers["registry"]["list"]["items"][number] }) {
  const { id, title, description, version, hasUnapproved, withdrawn, latestOutput } = card;
  return (
    <article
      aria-label={title}
      className="card relative flex flex-col overflow-hidden outline-accent outline-offset-2 transition-[border-color] hover:border-faint has-[h2_:focus-visible]:outline-2"
    >
      <div className="relative aspect-video overflow-hidden border-b sm:aspect-[4/3]">
        {latestOutput ? <Thumbnail file={latestOutput} pixels={720} /> : <Painting seed={id} className="size-full" />}
        {latestOutput?.placeholder && <PlaceholderMark />}
      </div>
      <div className="flex flex-1 flex-col p-3.5">
        <h2 className="truncate font-semibold text-base/5">
          <Link to="/templates/$id" params={{ id }} className="outline-none after:absolute after:inset-0">
            {title}
          </Link>
        </h2>
        <p className="mt-0.5 flex justify-between gap-3 text-faint text-xs">
          <span className="truncate font-mono">{id}</span>
          <Age at={card.updatedAt} />
        </p>
        <p className="wrap-anywhere mt-2 line-clamp-2 text-soft empty:hidden">{description}</p>
        <div className="mt-auto flex items-center gap-1.5 pt-3">
          {withdrawn !== null && <WithdrawnBadge reason={withdrawn} version={version} />}
          {version && withdrawn === null && (
            <Badge tone="good" icon={BadgeCheck} title="The approved version">
              <span className="sr-only">Approved </span>
              {version}
            </Badge>
          )}
          {hasUnapproved && (
            <Badge icon={CircleDashed} title="Its latest work is not approved.">
              {version ? "Changed" : "Not approved"}
            </Badge>
          )}
          <Only least="author">
            <Link
              to="/generate/$id"
              params={{ id }}
              aria-label={`Generate with ${title}`}
              className={`${buttonClass({ size: "sm" })} relative ml-auto`}
            >
              <Brush size={13} />
              Generate
            </Link>
          </Only>
        </div>
      </div>
    </article>
  );
}
