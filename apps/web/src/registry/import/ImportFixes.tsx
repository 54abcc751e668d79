import { Undo2, Wrench } from "lucide-react";
import { Button } from "../../design/Button.tsx";
import { plural } from "../../design/format.ts";
import { FixNotice } from "../FixNotice.tsx";
import type { Inspection } from "./import-draft.ts";

interface ImportFixesProps {
  inspection: Inspection;
  busy: boolean;
  onChange: (fix: boolean) => void;
}

/** Offers the certain fixes of a file that is being imported, or lists those that were taken. */
export function ImportFixes({ inspection: { findings, fixed }, busy, onChange }: ImportFixesProps) {
  const isFixed = fixed.length > 0;
  const fixes = isFixed ? fixed : findings.filter(({ fix }) => fix);
  if (fixes.length === 0) return null;
  const problems = plural(fixes.length, "problem");
  return (
    <FixNotice
      title={isFixed ? `Fixed ${problems} in what will be committed` : `Gesso can fix ${problems}`}
      fixes={fixes}
      action={
        <Button size="sm" icon={isFixed ? Undo2 : Wrench} busy={busy} onClick={() => onChange(!isFixed)}>
          {isFixed ? "Undo" : fixes.length === 1 ? "Fix it" : "Fix them"}
        </Button>
      }
    />
  );
}
