import type { Check } from "@gesso/api";
import clsx from "clsx";
import { ChevronRight, CircleCheck, CircleHelp, CircleX, LoaderCircle } from "lucide-react";
import { PlaceLink } from "../page/PlaceLink.tsx";
import { useReview } from "../page/use-review.ts";
import { CHECK_TITLES } from "../review-looks.ts";

const LOOKS = {
  passed: { Icon: CircleCheck, label: "Passed", color: "text-good" },
  failed: { Icon: CircleX, label: "Failed", color: "text-bad" },
  pending: { Icon: LoaderCircle, label: "Pending", color: "animate-spin text-accent" },
  unknown: { Icon: CircleHelp, label: "Not known", color: "text-warn" },
} as const satisfies Record<Check["status"], unknown>;

/** Each check with its result. One that did not pass says why, with links to the nodes at fault. */
export function Checks({ checks }: { checks: Check[] }) {
  const hasEnded = useReview().review.state !== "open";
  if (checks.length === 0) return null;
  const passed = checks.filter(({ status }) => status === "passed").length;
  const isClear = passed === checks.length;
  // A merged review keeps its checks as they stood, so one that was pending never ends.
  const shown = checks.map(
    (check): Check =>
      hasEnded && check.status === "pending"
        ? { ...check, status: "unknown", summary: "It had not finished.", details: [] }
        : check,
  );
  return (
    <section aria-label="Checks">
      <details open={!isClear} className="group/checks">
        <summary className="flex list-none items-center gap-2 px-4 py-3 -outline-offset-2 hover:bg-wash">
          <h2 className="mr-auto font-semibold">{hasEnded ? "Checks at the merge" : "Checks"}</h2>
          <span className={clsx("flex items-center gap-1 text-xs tabular-nums", isClear ? "text-good" : "text-soft")}>
            {isClear && <CircleCheck size={14} />}
            {isClear ? `All ${passed}` : `${passed} of ${checks.length}`} passed
          </span>
          <ChevronRight size={13} className="text-faint group-open/checks:rotate-90" />
        </summary>
        <ul className="px-4 pb-2.5">
          {shown.map((check) => (
            <li key={check.name}>
              <CheckItem check={check} />
            </li>
          ))}
        </ul>
      </details>
    </section>
  );
}

function CheckItem({ check: { name, status, summary, details, required } }: { check: Check }) {
  const { Icon, label, color } = LOOKS[status];
  const backends = new Set(details.map(({ backend }) => backend));
  return (
    <details open={status === "failed"} className="group/check">
      <summary className="-mx-2 flex list-none items-center gap-2 rounded-md px-2 py-0.75 -outline-offset-2 hover:bg-wash">
        <Icon size={15} role="img" aria-label={label} className={color} />
        <span className="flex-none">{CHECK_TITLES[name]}</span>
        <span className="min-w-0 flex-1 truncate text-faint text-xs group-open/check:invisible">
          {status !== "passed" && summary}
        </span>
        {required && <span className="text-soft text-xs">Required</span>}
        <ChevronRight size={13} className="text-faint group-open/check:rotate-90" />
      </summary>
      <div className="wrap-anywhere space-y-1 pb-1.5 pl-5.75 text-soft text-xs">
        <p>{summary}</p>
        {[...details.entries()].map(([at, { message, backend, node }]) => (
          <p key={at} className={clsx("whitespace-pre-line border-l-2 pl-2", status === "failed" && "border-bad/50")}>
            {backends.size > 1 && backend && `${backend}: `}
            {message}{" "}
            {node && (
              <PlaceLink place={{ tab: "graph", change: `node:${node}` }} className="link whitespace-nowrap">
                Show the node
              </PlaceLink>
            )}
          </p>
        ))}
      </div>
    </details>
  );
}
