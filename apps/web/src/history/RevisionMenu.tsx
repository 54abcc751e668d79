import { useNavigate } from "@tanstack/react-router";
import { ArrowLeftRight, Diff, Ellipsis, GitBranchPlus, History, Undo2 } from "lucide-react";
import { useState } from "react";
import { Only } from "../access/Only.tsx";
import { IconButton } from "../design/Button.tsx";
import { shortHash } from "../design/format.ts";
import { Menu, MenuItem } from "../design/Menu.tsx";
import type { TemplateView } from "../registry/template-view.ts";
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
  const [dialog, setDialog] = useState<"branch" | "restore">();
  const close = () => setDialog(undefined);
  const { revision } = row;
  const [parent] = row.parents;
  const params = { id: template.id };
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
      </Menu>
      {dialog === "branch" && <NewBranchDialog template={template} from={revision} onClose={close} />}
      {dialog === "restore" && restoreOn && (
        <RestoreDialog template={template} row={row} branch={restoreOn} onClose={close} />
      )}
    </>
  );
}
