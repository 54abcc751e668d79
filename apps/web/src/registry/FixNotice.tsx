import { describeFixed, type Finding } from "@gesso/graph-core";
import type { ReactNode } from "react";
import { Notice } from "../design/Notice.tsx";

interface FixNoticeProps {
  title: string;
  /** Findings that have a fix. */
  fixes: Finding[];
  action: ReactNode;
}

const MOST_LISTED = 5;

/** Lists what some fixes do, above the button that applies or undoes them. */
export function FixNotice({ title, fixes, action }: FixNoticeProps) {
  const lines = fixes.map(describeFixed);
  const list = (shown: string[]) => (
    <ul className="mt-1 space-y-1 text-xs">
      {[...shown.entries()].map(([index, line]) => (
        <li key={index}>{line}</li>
      ))}
    </ul>
  );
  return (
    <Notice tone="info" title={title}>
      {list(lines.slice(0, MOST_LISTED))}
      {lines.length > MOST_LISTED && (
        <details className="mt-1 text-xs">
          <summary className="link w-fit list-none">And {lines.length - MOST_LISTED} more</summary>
          {list(lines.slice(MOST_LISTED))}
        </details>
      )}
      <div className="mt-2.5">{action}</div>
    </Notice>
  );
}
