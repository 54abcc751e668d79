import { BadgeCheck, CircleDashed, History } from "lucide-react";
import { Badge } from "../design/Badge.tsx";
import type { TemplateView } from "./template-view.ts";
import { useWithdrawals } from "./use-withdrawals.ts";
import { WithdrawnBadge } from "./WithdrawnBadge.tsx";

/** Whether a revision is what apps get, was once, is withdrawn, or never has been. */
export function ApprovalBadge({ template: { id, revision, version, approved } }: { template: TemplateView }) {
  const { find } = useWithdrawals(id);
  const withdrawal = find(revision);
  if (withdrawal) return <WithdrawnBadge reason={withdrawal.reason} version={version} />;
  if (approved?.revision === revision) {
    return (
      <Badge tone="good" icon={BadgeCheck}>
        Approved {approved.version}
      </Badge>
    );
  }
  return (
    <Badge icon={version ? History : CircleDashed}>
      {version ? `Earlier ${version}` : "Not approved"}
      {approved && ` · apps get ${find(approved.revision) ? "nothing" : approved.version}`}
    </Badge>
  );
}
