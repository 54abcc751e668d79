import { type Finding, missingPacks } from "@gesso/graph-core";
import { Link } from "@tanstack/react-router";
import { ChevronRight, CircleAlert, PackageX, TriangleAlert } from "lucide-react";
import { plural } from "../design/format.ts";

interface FindingsProps {
  findings: Finding[];
  /** The template whose graph each finding links to, if it has been committed. */
  at?: { id: string; ref: string | undefined };
}

/** What is wrong or doubtful in a workflow, errors first. Warnings alone start folded. */
export function Findings({ findings, at }: FindingsProps) {
  if (findings.length === 0) return null;
  const errors = findings.filter((finding) => finding.severity === "error");
  const warnings = findings.filter((finding) => finding.severity !== "error");
  const counts = [
    errors.length && plural(errors.length, "error"),
    warnings.length && plural(warnings.length, "warning"),
  ];
  return (
    <details open={errors.length > 0} className="group rounded-lg border">
      <summary className="flex list-none items-center gap-2 rounded-lg px-3 py-2 font-medium">
        <Mark severity={errors.length > 0 ? "error" : "warning"} />
        <span className="flex-1">{counts.filter(Boolean).join(" and ")}</span>
        <ChevronRight size={14} className="text-faint transition-transform group-open:rotate-90" />
      </summary>
      <ul className="divide-y border-t">
        {missingPacks(findings).map((sentence) => (
          <li key={sentence} className="wrap-anywhere flex gap-2 px-3 py-2 font-medium text-xs">
            <PackageX size={14} className="mt-px text-bad" />
            <p>{sentence}</p>
          </li>
        ))}
        {[...[...errors, ...warnings].entries()].map(([index, { severity, message, node }]) => (
          <li key={index} className="wrap-anywhere flex gap-2 px-3 py-2 text-soft text-xs">
            <Mark severity={severity} />
            <p className="whitespace-pre-line">
              {message}{" "}
              {at && node !== null && (
                <Link
                  to="/templates/$id"
                  params={{ id: at.id }}
                  search={{ ref: at.ref, node }}
                  className="link whitespace-nowrap"
                >
                  Show node
                </Link>
              )}
            </p>
          </li>
        ))}
      </ul>
    </details>
  );
}

function Mark({ severity }: Pick<Finding, "severity">) {
  return severity === "error" ? (
    <CircleAlert size={14} role="img" aria-label="Error" className="mt-px text-bad" />
  ) : (
    <TriangleAlert size={14} role="img" aria-label="Warning" className="mt-px text-warn" />
  );
}
