import { BadgeCheck, CircleDashed, History } from "lucide-react";
import { Badge } from "../design/Badge.tsx";
import type { TemplateView } from "./template-view.ts";

/** Whether a revision is what apps get, was once, or never has been. */
export function ApprovalBadge({ template: { revision, version, approved } }: { template: TemplateView }) {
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
      {approved && ` · apps get ${approved.version}`}
    </Badge>
  );
}
