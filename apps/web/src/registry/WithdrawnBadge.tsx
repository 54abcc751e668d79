import { Ban } from "lucide-react";
import { Badge } from "../design/Badge.tsx";

/** Marks a revision that apps are refused. */
export function WithdrawnBadge({ reason, version }: { reason: string; version?: string | null }) {
  return (
    <Badge tone="bad" icon={Ban} title={reason}>
      {version ? `${version} withdrawn` : "Withdrawn"}
    </Badge>
  );
}
