import { setWidgets } from "@gesso/templates/edit";
import { Link } from "@tanstack/react-router";
import { Check, Pin } from "lucide-react";
import { Badge } from "../../design/Badge.tsx";
import { Button } from "../../design/Button.tsx";
import { FieldError } from "../../design/Field.tsx";
import { formatDuration } from "../../design/format.ts";
import { ProgressBar } from "../../design/ProgressBar.tsx";
import { STATUSES } from "../../runs/RunBadges.tsx";
import { durationOf, isActive } from "../../runs/run.ts";
import { usePlaces } from "../check/meaning.ts";
import { editField } from "../panel/form.ts";
import { useAttempt } from "../panel/use-attempt.ts";
import { useEditor } from "../store/use-editor.ts";
import { type DrawnSeed, drawnSeeds } from "./drawn-seeds.ts";
import { useTrial } from "./trial.ts";

const FOOT = "flex-none space-y-2 border-t px-4 py-2.5 text-xs";
const { label: _failed, ...REFUSED } = STATUSES.failed;

/** The draft's latest run: how far it is or how it ended, a link to its record, and its seeds to keep. */
export function RunSummary() {
  const [editor, places] = [useEditor(), usePlaces()];
  const shown = useTrial((trial) => trial.shown);
  const { error, attempt } = useAttempt();
  const refusal = useTrial((trial) => trial.refusal);
  if (refusal !== undefined && !(shown && isActive(shown.run))) {
    return (
      <section aria-label="Latest run" className={FOOT}>
        <span role="status" className="flex">
          <Badge {...REFUSED}>Did not start</Badge>
        </span>
        <p className="wrap-anywhere line-clamp-2 text-soft">{refusal}</p>
      </section>
    );
  }
  if (!shown) return null;
  const { run, progress } = shown;
  const { label, ...look } = STATUSES[run.status];
  const duration = durationOf(run);
  const ended = [duration !== undefined && formatDuration(duration), run.placeholder && "placeholder"];
  const keep = ({ param, targets, value }: DrawnSeed) => {
    const values = targets.map((target) => ({ ...target, value, control: "fixed" as const }));
    if (attempt("Keep the seed", (template, catalog) => setWidgets(template, values, catalog)) && param)
      editField(editor, param, undefined);
  };
  return (
    <section aria-label="Latest run" className={FOOT}>
      <div className="flex items-center gap-2">
        <span role="status" className="flex">
          <Badge {...look}>{label}</Badge>
        </span>
        <span className="min-w-0 flex-1 truncate text-soft">
          {isActive(run) ? progress.node?.title : ended.filter(Boolean).join(" · ")}
        </span>
        <Link to="/runs/$id" params={{ id: run.id }} target="_blank" className="link">
          Open the run
        </Link>
      </div>
      {isActive(run) && (
        <ProgressBar label="Progress" fraction={progress.step && progress.step.value / progress.step.max} />
      )}
      {(progress.waiting ?? run.error) && (
        <p className="wrap-anywhere line-clamp-2 text-soft">{progress.waiting ?? run.error?.message}</p>
      )}
      {run.status === "succeeded" && (
        <ul className="max-h-24 space-y-1 overflow-y-auto empty:hidden">
          {drawnSeeds(shown, places).map((seed) => (
            <li key={seed.name} className="flex h-7 items-center gap-2">
              <span title={seed.name} className="min-w-0 truncate text-faint">
                {seed.name}
              </span>
              <span className="mr-auto tabular-nums">{String(seed.value)}</span>
              <Button
                size="sm"
                variant={seed.isKept ? "ghost" : "secondary"}
                icon={seed.isKept ? Check : Pin}
                aria-label={`${seed.isKept ? "Kept" : "Keep"} ${seed.name}`}
                onClick={() => keep(seed)}
              >
                {seed.isKept ? "Kept" : "Keep"}
              </Button>
            </li>
          ))}
        </ul>
      )}
      {error && <FieldError id="seed-refusal">{error}</FieldError>}
    </section>
  );
}
