import { Link } from "@tanstack/react-router";
import { GitPullRequestArrow } from "lucide-react";
import { useMe } from "../../access/use-me.ts";
import { buttonClass } from "../../design/Button.tsx";
import { useOpenReviews } from "../list/use-open-reviews.ts";

interface RequestReviewLinkProps {
  id: string;
  source: string;
  /** By default, the default branch. */
  target?: string;
  size?: "sm" | "md";
}

/** Leads to the open review of a branch or revision, or to the form that opens one. */
export function RequestReviewLink({ id, source, target, size }: RequestReviewLinkProps) {
  const open = useOpenReviews(id)?.find((it) => it.source === source && (!target || it.target === target));
  const { can } = useMe();
  const className = buttonClass({ size });
  const icon = <GitPullRequestArrow size={size === "sm" ? 13 : 15} />;
  if (open) {
    return (
      <Link to="/reviews/$number" params={{ number: String(open.number) }} className={className}>
        {icon}
        In review #{open.number}
      </Link>
    );
  }
  return (
    can("author") && (
      <Link to="/reviews/new" search={{ template: id, source, target }} className={className}>
        {icon}
        Request review
      </Link>
    )
  );
}
