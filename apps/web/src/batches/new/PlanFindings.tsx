import { Button } from "../../design/Button.tsx";
import { plural } from "../../design/format.ts";
import { Notice } from "../../design/Notice.tsx";
import { ChooseFiles } from "./ChooseFiles.tsx";
import type { BatchFormState } from "./use-batch-form.ts";

const SHOWN = 12;

/** What keeps a batch from starting, what it still needs, and what was assumed in reading it. */
export function PlanFindings({ form: { plan, failure, uploads, setVariation } }: { form: BatchFormState }) {
  const problems = failure
    ? failure.details.length > 0
      ? failure.details
      : [{ message: failure.message }]
    : (plan?.problems ?? []);
  const strangers = (plan?.problems ?? []).flatMap(({ code, column }) => (code === "unknown" ? (column ?? []) : []));
  const wanted = plan?.wantedFiles.map(({ name }) => name) ?? [];
  const leaveOut = () =>
    setVariation(({ table, ...rest }) => ({ ...rest, table: { ...table, ignored: [...table.ignored, ...strangers] } }));
  return (
    <div className="mx-auto w-full max-w-3xl space-y-2 pb-4 empty:hidden">
      {problems.length > 0 && (
        <Notice
          tone="bad"
          title={
            problems.length === 1 ? "This cannot start yet" : `${problems.length} things to mend before it can start`
          }
        >
          <ul className="mt-1 space-y-1">
            {problems.slice(0, SHOWN).map(({ message }) => (
              <li key={message}>{message}</li>
            ))}
            {problems.length > SHOWN && <li>And {problems.length - SHOWN} more.</li>}
          </ul>
          {strangers.length > 0 && (
            <Button size="sm" className="mt-2" onClick={leaveOut}>
              Leave out {strangers.length === 1 ? "that column" : "those columns"}
            </Button>
          )}
        </Notice>
      )}
      {wanted.length > 0 && (
        <Notice tone="info" title={`The rows name ${plural(wanted.length, "file")} that Gesso does not have`}>
          <p className="mb-2 line-clamp-2">{wanted.join(", ")}</p>
          <ChooseFiles busy={uploads.isBusy} onFiles={(files) => uploads.add({ files, wanted })} />
        </Notice>
      )}
      {uploads.error && <Notice tone="bad">{uploads.error}</Notice>}
      {plan?.notes.map((note) => (
        <Notice key={note} tone="warn">
          {note}
        </Notice>
      ))}
    </div>
  );
}
