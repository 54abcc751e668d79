import { useNavigate } from "@tanstack/react-router";
import { ChevronDown, GitPullRequestArrow, List, Plus, ShieldCheck, Undo2 } from "lucide-react";
import { useState } from "react";
import { useMe } from "../../access/use-me.ts";
import { Button } from "../../design/Button.tsx";
import { Menu, MenuItem } from "../../design/Menu.tsx";
import type { TemplateView } from "../../registry/template-view.ts";
import { RulesDialog } from "../approval/RulesDialog.tsx";
import { RollBackDialog } from "../RollBackDialog.tsx";
import { Count } from "./Count.tsx";
import { useOpenReviews } from "./use-open-reviews.ts";

const MOST_LISTED = 6;

/** A template's open reviews, its rules, and the way back to an earlier version. */
export function ReviewsMenu({ template: { id, ref, revision, approved } }: { template: TemplateView }) {
  const navigate = useNavigate();
  const { can } = useMe();
  const open = useOpenReviews(id) ?? [];
  const [dialog, setDialog] = useState<"rules" | "roll back">();
  const close = () => setDialog(undefined);
  const trigger = (
    <Button className="max-sm:px-2">
      <GitPullRequestArrow size={15} className="sm:hidden" />
      <span className="max-sm:sr-only">Reviews</span>
      <Count of={open.length} meaning="open" />
      <ChevronDown size={14} className="-mr-1 text-faint max-sm:hidden" />
    </Button>
  );
  return (
    <>
      <Menu trigger={trigger}>
        {open.slice(0, MOST_LISTED).map(({ number, title, author }) => (
          <MenuItem
            key={number}
            icon={GitPullRequestArrow}
            hint={`#${number} by ${author.name}`}
            onSelect={() => navigate({ to: "/reviews/$number", params: { number: String(number) } })}
          >
            <span className="block truncate">{title}</span>
          </MenuItem>
        ))}
        <MenuItem icon={List} onSelect={() => navigate({ to: "/reviews", search: { template: id, state: "all" } })}>
          All its reviews
        </MenuItem>
        <hr className="-mx-1 my-1" />
        {can("author") && approved?.revision !== revision && !open.some(({ source }) => source === ref) && (
          <MenuItem
            icon={Plus}
            onSelect={() => navigate({ to: "/reviews/new", search: { template: id, source: ref } })}
          >
            Request a review…
          </MenuItem>
        )}
        {can("reviewer") && approved && approved.version !== "v1" && (
          <MenuItem
            icon={Undo2}
            hint={`To what apps got before ${approved.version}`}
            onSelect={() => setDialog("roll back")}
          >
            Roll back…
          </MenuItem>
        )}
        <MenuItem icon={ShieldCheck} onSelect={() => setDialog("rules")}>
          Rules…
        </MenuItem>
      </Menu>
      {dialog === "rules" && <RulesDialog id={id} onClose={close} />}
      {dialog === "roll back" && <RollBackDialog id={id} onClose={close} />}
    </>
  );
}
