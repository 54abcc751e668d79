import { describeDependencies, lackedDependencies } from "@gesso/graph-core";
import { Check, CircleHelp, CloudOff, X } from "lucide-react";
import { Badge } from "../../design/Badge.tsx";
import type { Answers } from "../../shell/api.ts";

interface BackendChoiceProps {
  name: string;
  /** Absent until the backend has answered. */
  check: Answers["dependencies"]["check"] | undefined;
  isChosen: boolean;
  onChoose: () => void;
}

/** One backend to compare a revision's dependencies with, and how it does. */
export function BackendChoice({ name, check, isChosen, onChoose }: BackendChoiceProps) {
  return (
    <label className="flex cursor-pointer items-center gap-2.5 px-3 py-2">
      <input
        type="radio"
        name="dependencies-backend"
        className="size-3.5 flex-none"
        checked={isChosen}
        onChange={onChoose}
      />
      <span className="min-w-0 flex-1 truncate font-medium">{name}</span>
      <Verdict check={check} />
    </label>
  );
}

function Verdict({ check }: Pick<BackendChoiceProps, "check">) {
  if (!check) return <Badge>Checking…</Badge>;
  if (!check.up)
    return (
      <Badge tone="warn" icon={CloudOff}>
        Down
      </Badge>
    );
  const missing = lackedDependencies(check.dependencies).length;
  if (missing > 0)
    return (
      <Badge tone="bad" icon={X}>
        {missing} missing
      </Badge>
    );
  const rows = describeDependencies(check.dependencies).flatMap((section) => section.rows);
  const unknown = rows.filter(({ needed, status }) => needed && status === "unknown").length;
  if (unknown > 0) return <Badge icon={CircleHelp}>{unknown} unknown</Badge>;
  return (
    <Badge tone="good" icon={Check}>
      Has everything
    </Badge>
  );
}
