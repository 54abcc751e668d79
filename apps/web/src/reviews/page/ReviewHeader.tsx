import { Link } from "@tanstack/react-router";
import { PencilLine } from "lucide-react";
import { useState } from "react";
import { Age } from "../../design/Age.tsx";
import { Badge } from "../../design/Badge.tsx";
import { IconButton } from "../../design/Button.tsx";
import { ImpactBadge } from "../../diff/ImpactBadge.tsx";
import { Course } from "../Course.tsx";
import { STATE_LOOKS } from "../review-looks.ts";
import { EditDialog } from "./EditDialog.tsx";
import { useMayManage, useReview } from "./use-review.ts";

/** A review's title and state, and what would go where. */
export function ReviewHeader() {
  const { review } = useReview();
  const { number, title, state, template, author, impact, version, createdAt } = review;
  const [isEditing, setEditing] = useState(false);
  const { label, tone, icon } = STATE_LOOKS[state];
  return (
    <div className="pt-4 sm:pt-5">
      <div className="flex items-start gap-1">
        <h1 className="wrap-anywhere min-w-0 font-display font-medium text-2xl/8 tracking-tight sm:text-[1.75rem]/8">
          {title} <span className="font-normal text-faint">#{number}</span>
        </h1>
        {useMayManage() && <IconButton label="Edit this review" icon={PencilLine} onClick={() => setEditing(true)} />}
      </div>
      <div className="mt-1.5 flex flex-wrap items-center gap-x-2 gap-y-1.5 text-soft">
        <Badge tone={tone} icon={icon}>
          {version ? `Approved as ${version}` : label}
        </Badge>
        {impact && <ImpactBadge impact={impact} />}
        <Link
          to="/templates/$id"
          params={{ id: template.id }}
          className="ml-1 max-w-64 truncate rounded-xs font-medium text-ink hover:underline"
        >
          {template.title}
        </Link>
        <Course {...review} />
        <span className="wrap-anywhere">
          opened by {author.name} <Age at={createdAt} />
        </span>
      </div>
      {isEditing && <EditDialog onClose={() => setEditing(false)} />}
    </div>
  );
}
