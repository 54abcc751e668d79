import { BadgeCheck, GitBranch, Tag } from "lucide-react";
import { Badge } from "../design/Badge.tsx";
import type { LogRow } from "./log-entry.ts";

/** The versions, branches and labels that point at a revision. */
export function RefBadges({ row: { versions, branches, labels } }: { row: LogRow }) {
  return (
    <span className="mt-1.5 flex flex-wrap gap-1 empty:hidden">
      {versions.map(({ version, approvedBy, importedBy, time }) => (
        <Badge
          key={version}
          tone="good"
          icon={BadgeCheck}
          title={`Approved by ${approvedBy}, ${new Date(time).toLocaleString()}${importedBy ? `. Imported from Git by ${importedBy}.` : ""}`}
        >
          {importedBy ? `${version} · imported` : version}
        </Badge>
      ))}
      {branches.map((branch) => (
        <Badge key={branch} tone="accent" icon={GitBranch} title={branch}>
          {branch}
        </Badge>
      ))}
      {labels.map((label) => (
        <Badge key={label} icon={Tag} title={label}>
          {label}
        </Badge>
      ))}
    </span>
  );
}
