import { useMutation } from "@tanstack/react-query";
import { Link, useNavigate } from "@tanstack/react-router";
import clsx from "clsx";
import { ArrowDownToLine, Diff, Ellipsis, GitBranch, GitMerge, Trash2 } from "lucide-react";
import { useState } from "react";
import { Only } from "../access/Only.tsx";
import { Age } from "../design/Age.tsx";
import { Badge } from "../design/Badge.tsx";
import { buttonClass, IconButton } from "../design/Button.tsx";
import { ConfirmDialog } from "../design/ConfirmDialog.tsx";
import { plural, shortHash } from "../design/format.ts";
import { Menu, MenuItem } from "../design/Menu.tsx";
import type { TemplateView } from "../registry/template-view.ts";
import { RequestReviewLink } from "../reviews/request/RequestReviewLink.tsx";
import { type Answers, useTRPC } from "../shell/api.ts";
import { readFailure } from "../shell/read-failure.ts";
import { splitMessage } from "./log-entry.ts";
import { useHistoryChange } from "./use-history-change.ts";

interface BranchRowProps {
  template: TemplateView;
  branch: Answers["history"]["branches"]["branches"][number];
  /** The default branch. */
  trunk: string;
}

/** One branch: its last revision, its distance from the default branch, and what can be done with it. */
export function BranchRow({ template, branch, trunk }: BranchRowProps) {
  const navigate = useNavigate();
  // A copy, so that what is deleted is what was asked about.
  const [doomed, setDoomed] = useState<typeof branch>();
  const { name, ahead, behind, author, time, message, base } = branch;
  const params = { id: template.id };
  return (
    <li className={clsx("px-3 py-2.5 first:rounded-t-lg last:rounded-b-lg", name === template.ref && "bg-wash")}>
      <div className="flex h-6 items-center gap-2">
        <GitBranch size={15} className="text-faint" />
        <Link
          to="/templates/$id"
          params={params}
          search={{ ref: name, tab: "branches" }}
          resetScroll={false}
          title={name}
          className="mr-auto truncate font-medium hover:underline"
        >
          {name}
        </Link>
        {name === trunk ? (
          <Badge>Default</Badge>
        ) : (
          <Only least="author">
            <Menu trigger={<IconButton label={`Actions for ${name}`} icon={Ellipsis} className="-mr-2" />}>
              {behind > 0 && (
                <MenuItem
                  icon={ArrowDownToLine}
                  onSelect={() => navigate({ to: "/templates/$id/merge", params, search: { from: trunk, into: name } })}
                >
                  Update from {trunk}…
                </MenuItem>
              )}
              <MenuItem icon={Trash2} onSelect={() => setDoomed(branch)}>
                Delete…
              </MenuItem>
            </Menu>
          </Only>
        )}
      </div>
      <div className="pl-[23px] text-soft text-xs">
        <p className="flex gap-1 whitespace-nowrap">
          <span title={message} className="truncate">
            {splitMessage(message).subject}
          </span>
          ·<span className="max-w-28 flex-none truncate">{author}</span>·<Age at={time} />
        </p>
        {name !== trunk && (
          <div className="mt-1.5 flex flex-wrap items-center gap-1.5">
            <span className={clsx("tabular-nums", ahead > 0 && "w-full")}>
              {ahead > 0 ? (
                <>
                  <span className="font-medium text-ink">{ahead} ahead</span>
                  {behind > 0 && `, ${behind} behind`}
                </>
              ) : behind > 0 ? (
                `All in ${trunk}, ${behind} behind`
              ) : (
                `Same as ${trunk}`
              )}
            </span>
            {ahead > 0 && (
              <>
                <Link
                  to="/templates/$id/compare"
                  params={params}
                  search={{ before: base ?? trunk, after: name }}
                  aria-label={`Compare ${name}`}
                  title={`What ${name} has changed since it left ${trunk}`}
                  className={buttonClass({ size: "sm" })}
                >
                  <Diff size={13} />
                  Compare
                </Link>
                <Only least="author">
                  <Link
                    to="/templates/$id/merge"
                    params={params}
                    search={{ from: name, into: trunk }}
                    aria-label={`Merge ${name} into ${trunk}`}
                    className={buttonClass({ size: "sm" })}
                  >
                    <GitMerge size={13} />
                    Merge
                  </Link>
                </Only>
                <RequestReviewLink id={template.id} source={name} size="sm" />
              </>
            )}
          </div>
        )}
      </div>
      {doomed && (
        <DeleteDialog template={template} branch={doomed} trunk={trunk} onClose={() => setDoomed(undefined)} />
      )}
    </li>
  );
}

function DeleteDialog({ template: { id, ref }, branch, trunk, onClose }: BranchRowProps & { onClose: () => void }) {
  const { name, revision, ahead } = branch;
  const show = useHistoryChange(id);
  const remove = useMutation(
    useTRPC().history.deleteBranch.mutationOptions({
      onSuccess: () => show(ref === name ? trunk : undefined).then(onClose),
    }),
  );
  return (
    <ConfirmDialog
      title={`Delete ${name}?`}
      description={
        ahead > 0
          ? `It has ${plural(ahead, "revision")} that ${trunk} lacks. Revisions are never deleted, but you may need the hash ${shortHash(revision)} to find them again.`
          : `Everything on it is in ${trunk}, so only the name goes.`
      }
      confirm="Delete branch"
      danger
      busy={remove.isPending}
      error={remove.error ? readFailure(remove.error).message : undefined}
      onConfirm={() => remove.mutate({ id, name, head: revision, force: true })}
      onClose={onClose}
    />
  );
}
