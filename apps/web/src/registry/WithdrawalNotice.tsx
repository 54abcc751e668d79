import { useState } from "react";
import { useMe } from "../access/use-me.ts";
import { Age } from "../design/Age.tsx";
import { Button } from "../design/Button.tsx";
import { shortHash } from "../design/format.ts";
import { Notice } from "../design/Notice.tsx";
import { RollBackDialog } from "../reviews/RollBackDialog.tsx";
import { ReinstateDialog } from "./ReinstateDialog.tsx";
import type { TemplateView } from "./template-view.ts";
import { useWithdrawals } from "./use-withdrawals.ts";

/** Says why the revision on show, or else the approved one, is refused to apps, and offers the ways out. */
export function WithdrawalNotice({ template }: { template: TemplateView }) {
  const { id, approved } = template;
  const me = useMe();
  const { find, fallback } = useWithdrawals(id);
  const [dialog, setDialog] = useState<"roll-back" | "reinstate">();
  const close = () => setDialog(undefined);
  const withdrawal = find(template.revision) ?? find(approved?.revision);
  if (!withdrawal) return null;
  const { revision, reason, by, at } = withdrawal;
  const isApproved = revision === approved?.revision;
  const version = isApproved ? approved.version : template.version;
  const effect = isApproved ? "get nothing" : "are refused it";
  return (
    <Notice
      tone="bad"
      className="mx-3 mt-3"
      title={`${version ?? shortHash(revision)} is withdrawn, so apps ${effect}`}
    >
      <p title={reason} className="line-clamp-6">
        {reason}
      </p>
      <p className="mt-1 text-xs">
        {by} · <Age at={at} />
      </p>
      <div className="mt-2.5 flex flex-wrap gap-2 empty:hidden">
        {isApproved && fallback && me.can("reviewer") && (
          <Button size="sm" onClick={() => setDialog("roll-back")}>
            Roll back to {fallback}…
          </Button>
        )}
        {me.can("admin") && (
          <Button size="sm" onClick={() => setDialog("reinstate")}>
            Reinstate…
          </Button>
        )}
      </div>
      {dialog === "roll-back" && <RollBackDialog id={id} to={fallback ?? undefined} onClose={close} />}
      {dialog === "reinstate" && <ReinstateDialog id={id} revision={revision} version={version} onClose={close} />}
    </Notice>
  );
}
