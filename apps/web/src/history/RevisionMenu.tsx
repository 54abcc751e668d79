import { useNavigate } from "@tanstack/react-router";
import { ArrowLeftRight, Ban, Diff, Ellipsis, GitBranchPlus, History, RotateCcw, Undo2 } from "lucide-react";
import { useState } from "react";
import { Only } from "../access/Only.tsx";
import { useMe } from "../access/use-me.ts";
import { IconButton } from "../design/Button.tsx";
import { shortHash } from "../design/format.ts";
import { Menu, MenuItem } from "../design/Menu.tsx";
import { ReinstateDialog } from "../registry/ReinstateDialog.tsx";
import type { TemplateView } from "../registry/template-view.ts";
import { useWithdrawals } from "../registry/use-withdrawals.ts";
import { WithdrawDialog } from "../registry/WithdrawDialog.tsx";
import type { LogRow } from "./log-entry.ts";
import { NewBranchDialog } from "./NewBranchDialog.tsx";
import { RestoreDialog } from "./RestoreDialog.tsx";

interface RevisionMenuProps {
  template: TemplateView;
  row: LogRow;
  /** A branch that has the revision, if any does. */
  revertOn: string | undefined;
  restoreOn: string | undefined;
  onCompare: (() => void) | undefined;
}

/** What can be done with one revision. */
export function RevisionMenu({ template, row, revertOn, restoreOn, onCompare }: RevisionMenuProps) {
  const navigate = useNavigate();
  const [dialog, setDialog] = useState<"branch" | "restore" | "withdraw" | "reinstate">();
  const close = () => setDialog(undefined);
  const { revision } = row;
  const [parent] = row.parents;
  const params = { id: template.id };
  const { can } = useMe();
  const isWithdrawn = useWithdrawals(template.id).find(revision) !== undefined;
  const withdrawal = { ...params, revision, version: row.versions.at(-1)?.version, onClose: close };
  if (!parent && !onCompare && !can("author")) return null;
  const trigger = <IconButton label={`Actions for ${shortHash(revision)}`} icon={Ellipsis} className="m-0.5" />;
  return (
    <>
      <Menu trigger={trigger}>
        {parent && (
          <MenuItem
            icon={Diff}
            onSelect={() =>
              navigate({ to: "/templates/$id/compare", params, search: { before: parent, after: revision } })
            }
          >
            See changes
          </MenuItem>
        )}
        {onCompare && (
          <MenuItem icon={ArrowLeftRight} onSelect={onCompare}>
            Compare with…
          </MenuItem>
        )}
        <Only least="author">
          <MenuItem icon={GitBranchPlus} onSelect={() => setDialog("branch")}>
            Branch from here…
          </MenuItem>
          {parent && revertOn && (
            <MenuItem
              icon={Undo2}
              hint={`Undo only this change, on ${revertOn}`}
              onSelect={() =>
                navigate({ to: "/templates/$id/merge", params, search: { revert: revision, into: revertOn } })
              }
            >
              Revert…
            </MenuItem>
          )}
          {restoreOn && !row.branches.includes(restoreOn) && (
            <MenuItem
              icon={History}
              hint={`Make ${restoreOn} exactly this again`}
              onSelect={() => setDialog("restore")}
            >
              Restore…
            </MenuItem>
          )}
        </Only>
        {!isWithdrawn && can("reviewer") && (
          <MenuItem icon={Ban} hint="Refuse it to apps, and say why" onSelect={() => setDialog("withdraw")}>
            Withdraw…
          </MenuItem>
        )}
        {isWithdrawn && can("admin") && (
          <MenuItem icon={RotateCcw} hint="Let apps have it again" onSelect={() => setDialog("reinstate")}>
            Reinstate…
          </MenuItem>
        )}
      </Menu>
      {dialog === "withdraw" && <WithdrawDialog {...withdrawal} />}
      {dialog === "reinstate" && <ReinstateDialog {...withdrawal} />}
      {dialog === "branch" && <NewBranchDialog template={template} from={revision} onClose={close} />}
      {dialog === "restore" && restoreOn && (
        <RestoreDialog template={template} row={row} branch={restoreOn} onClose={close} />
      )}
    </>
  );
}
