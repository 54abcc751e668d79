import { CircleAlert, Grid2x2, List, Sheet } from "lucide-react";
import type { Ref } from "react";
import { EmptyState } from "../../design/EmptyState.tsx";
import { Skeleton } from "../../design/Skeleton.tsx";
import { GridSheet } from "../GridSheet.tsx";
import { PlanFindings } from "./PlanFindings.tsx";
import type { BatchFormState } from "./use-batch-form.ts";
import type { Mode } from "./variation.ts";

const BLANKS = {
  grid: {
    icon: Grid2x2,
    title: "Try every combination",
    words: "Give each axis some values. The cells share a seed, so only what you vary differs.",
  },
  list: {
    icon: List,
    title: "A run for each line",
    words: "Type or paste prompts, or any other values, one to a line.",
  },
  csv: {
    icon: Sheet,
    title: "A run for each row",
    words: "Drop a CSV from Excel, Numbers or Google Sheets. Every row is checked before anything runs.",
  },
};
const SHOWN_ROWS = 200;

/** What a batch would run: the empty contact sheet of a grid, or the rows as they were understood. */
export function PlanPreview({ form, mode, ref }: { form: BatchFormState; mode: Mode; ref: Ref<HTMLElement> }) {
  const { plan, isBlank, failure } = form;
  const { words, ...blank } = BLANKS[mode];
  return (
    <section
      ref={ref}
      aria-label="Preview"
      className="isolate flex scroll-mt-12 min-w-0 flex-1 flex-col bg-sunken p-4 pb-0 max-lg:min-h-64 sm:px-5"
    >
      {isBlank ? <EmptyState {...blank}>{words}</EmptyState> : <PlanFindings form={form} />}
      {!isBlank && !plan && !failure && <Skeleton className="mx-auto h-48 w-full max-w-3xl" />}
      {plan && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and holds nothing else that takes the focus.
        <div tabIndex={0} className="relative min-h-0 overflow-auto pb-6 -outline-offset-2 max-lg:max-h-[80dvh]">
          {plan.layout ? (
            <GridSheet layout={plan.layout} widths={[5.5, 10]}>
              {(row) => (
                <div className="linen grid aspect-square place-items-center rounded-lg border border-edge border-dashed text-faint text-xs tabular-nums">
                  {row}
                </div>
              )}
            </GridSheet>
          ) : (
            <Rows plan={plan} />
          )}
        </div>
      )}
    </section>
  );
}

function Rows({ plan: { rows, columns, problems } }: { plan: NonNullable<BatchFormState["plan"]> }) {
  if (rows.length === 0) return null;
  const bad = new Set(problems.map(({ line, row }) => line ?? row));
  const numbered = rows.slice(0, SHOWN_ROWS).map(({ line, values }, index) => ({ number: line ?? index + 1, values }));
  return (
    <div className="card mx-auto min-w-fit max-w-3xl">
      <table className="w-full text-left tabular-nums **:[td,th]:px-3 **:[td,th]:py-1.5">
        <thead className="text-faint text-xs *:*:font-medium">
          <tr>
            <th className="w-16">{rows[0]?.line ? "Line" : "Row"}</th>
            {columns.map((name) => (
              <th key={name}>{name}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {numbered.map(({ number, values }) => (
            <tr key={number} className={bad.has(number) ? "border-t bg-bad/5" : "border-t"}>
              <th scope="row" className="whitespace-nowrap font-normal text-faint">
                {number}
                {bad.has(number) && (
                  <CircleAlert size={13} role="img" aria-label="has a problem" className="ml-1.5 inline text-bad" />
                )}
              </th>
              {columns.map((name) => (
                <td key={name}>
                  <span className="line-clamp-2 max-w-md">{values[name] ?? <span className="text-faint">–</span>}</span>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {rows.length > SHOWN_ROWS && (
        <p className="border-t px-3 py-2 text-faint text-xs">And {rows.length - SHOWN_ROWS} more.</p>
      )}
    </div>
  );
}
