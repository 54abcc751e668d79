import type { RunView } from "@gesso/api";
import { GATE_TITLES } from "@gesso/templates";
import clsx from "clsx";
import { CircleCheck, CircleX } from "lucide-react";
import { useState } from "react";
import { Button } from "../../design/Button.tsx";
import { plural } from "../../design/format.ts";

/** What one gate found in one picture or frame. `overlay` is any URL. */
export type Verdict = Omit<RunView["gates"][number], "output" | "index"> & { output?: string; index?: number };

const SHARES: Verdict["gate"][] = ["colors", "likeness", "transparency", "not-blank"];

/** Gates with their measures, and on demand the overlay of what failed. Frames that all pass a gate are one row. */
export function GateList({ gates }: { gates: Verdict[] }) {
  const keyOf = ({ output, gate }: Verdict) => `${output} ${gate}`;
  const hasOutputs = new Set(gates.map(({ output }) => output)).size > 1;
  const rows = [...new Set(gates.map(keyOf))].flatMap((key) => {
    const all = gates.filter((verdict) => keyOf(verdict) === key);
    const count = new Set(all.map(({ index }) => index)).size;
    if (count === 1) return all.map((verdict) => ({ verdict, place: "" }));
    const failed = all.filter(({ passed }) => !passed);
    if (failed.length > 0)
      return failed.map((verdict) => ({ verdict, place: `${(verdict.index ?? 0) + 1} of ${count}` }));
    const margin = ({ value, limit }: Verdict) => Math.abs(value - limit);
    const closest = all.reduce((best, each) => (margin(each) < margin(best) ? each : best));
    return [{ verdict: closest, place: `worst of ${count}` }];
  });
  rows.sort((a, b) => Number(a.verdict.passed) - Number(b.verdict.passed));
  return (
    <ul className="space-y-3">
      {[...rows.entries()].map(([at, { verdict, place }]) => (
        <GateRow key={at} verdict={verdict} place={[hasOutputs && verdict.output, place].filter(Boolean).join(", ")} />
      ))}
    </ul>
  );
}

function GateRow({ verdict, place }: { verdict: Verdict; place: string }) {
  const [isOpen, setOpen] = useState(false);
  const { gate, passed, value, limit, summary, overlay } = verdict;
  const Icon = passed ? CircleCheck : CircleX;
  return (
    <li className="flex gap-2">
      <Icon
        size={15}
        role="img"
        aria-label={passed ? "Passed" : "Failed"}
        className={clsx("mt-0.5", passed ? "text-good" : "text-bad")}
      />
      <div className="min-w-0 flex-1">
        <p className="flex flex-wrap items-baseline gap-x-2">
          <span className="font-medium">{GATE_TITLES[gate]}</span>
          <span className="mr-auto text-faint text-xs">{place}</span>
          <span className="text-xs tabular-nums">
            <span className={clsx("font-medium", !passed && "text-bad")}>{formatMeasure(gate, value)}</span>
            <span className="text-faint"> · limit {formatMeasure(gate, limit)}</span>
          </span>
        </p>
        <p className="wrap-anywhere text-soft text-xs">{summary}</p>
        {overlay && (
          <Button size="sm" className="mt-1.5" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
            {isOpen ? "Hide" : "Show"} where<span className="sr-only"> {GATE_TITLES[gate]} failed</span>
          </Button>
        )}
        {overlay && isOpen && (
          <img
            src={overlay}
            alt={`What failed ${GATE_TITLES[gate]}`}
            className="checkerboard mt-2 w-full max-w-md animate-appear rounded-md border"
          />
        )}
      </div>
    </li>
  );
}

/** Rounded down, as the sentences are, so that a measure just short of its limit never reads as equal to it. */
function formatMeasure(gate: Verdict["gate"], amount: number): string {
  if (gate === "text") return plural(amount, "word");
  return SHARES.includes(gate) ? `${Math.floor(amount * 10_000 + 1e-6) / 100}%` : Math.floor(amount).toLocaleString();
}
