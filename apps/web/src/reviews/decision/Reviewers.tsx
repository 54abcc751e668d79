import { useState } from "react";
import { Avatar } from "../../design/Avatar.tsx";
import { plural } from "../../design/format.ts";
import { RulesDialog } from "../approval/RulesDialog.tsx";
import { EditDialog } from "../page/EditDialog.tsx";
import { useMayManage, useReview } from "../page/use-review.ts";
import { stanceLook } from "../review-looks.ts";

/** Who was asked, what each has said, and whether that still counts. */
export function Reviewers() {
  const { stances, approvals, template, state, approves } = useReview().review;
  const [dialog, setDialog] = useState<"ask" | "rules">();
  const close = () => setDialog(undefined);
  const isOpen = state === "open";
  const mayAsk = useMayManage() && isOpen;
  if (!isOpen && stances.length === 0) return null;
  return (
    <section aria-label="Reviewers" className="px-4 py-3">
      <div className="mb-1.5 flex items-baseline gap-3 text-xs">
        <h2 className="font-semibold text-sm">Reviewers</h2>
        <span className="mr-auto text-soft tabular-nums">
          {isOpen && approvals.needed > 0 && `${approvals.given} of ${plural(approvals.needed, "approval")}`}
        </span>
        {mayAsk && (
          <button type="button" className="link" onClick={() => setDialog("ask")}>
            Ask someone
          </button>
        )}
        {isOpen && approves && (
          <button type="button" className="link" onClick={() => setDialog("rules")}>
            Rules
          </button>
        )}
      </div>
      {stances.length === 0 && <p className="text-soft">Nobody was asked by name, so any reviewer can take it.</p>}
      <ul className="space-y-1">
        {stances.map((stance) => {
          const { label, color, icon: Icon, note } = stanceLook(stance);
          return (
            <li key={stance.id}>
              <div className="flex items-center gap-2">
                <Avatar name={stance.name} />
                <span className="mr-auto truncate">{stance.name}</span>
                <span className={`flex flex-none items-center gap-1 text-xs ${color}`}>
                  <Icon size={14} />
                  {label}
                </span>
              </div>
              {note && <p className="pl-7 text-faint text-xs">{note}</p>}
            </li>
          );
        })}
      </ul>
      {dialog === "ask" && <EditDialog onClose={close} />}
      {dialog === "rules" && <RulesDialog id={template.id} onClose={close} />}
    </section>
  );
}
