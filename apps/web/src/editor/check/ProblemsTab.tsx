import { fixTemplate } from "@gesso/templates";
import { CircleCheck, Wrench } from "lucide-react";
import { useState } from "react";
import { Button } from "../../design/Button.tsx";
import { EmptyState } from "../../design/EmptyState.tsx";
import { Notice } from "../../design/Notice.tsx";
import { Skeleton } from "../../design/Skeleton.tsx";
import { useAttempt } from "../panel/use-attempt.ts";
import { useEditor, useEditorState } from "../store/use-editor.ts";
import { useChecks } from "./checks.ts";
import { ProblemItem } from "./ProblemItem.tsx";
import { useProblems } from "./use-problems.ts";

const PAGE = 50;

/** Every problem of the draft, each with a link to its node and its fixes. */
export function ProblemsTab() {
  const editor = useEditor();
  const problems = useProblems();
  const isWaiting = useChecks(({ status }) => status === "waiting");
  const failure = useChecks((checks) => checks.failure);
  const backend = useEditorState((state) => state.backend);
  const { error, attempt } = useAttempt();
  const [shown, setShown] = useState(PAGE);
  const fixes = problems.flatMap(({ remedies }) =>
    remedies.flatMap((remedy) => (remedy.type === "fix" ? remedy.fix : [])),
  );
  const fixAll = () => attempt("Fix all", (template) => fixTemplate(template, fixes, editor.state));

  if (problems.length === 0 && isWaiting) return <Skeleton className="m-4 h-16" />;
  if (problems.length === 0 && !failure) {
    return (
      <EmptyState icon={CircleCheck} title="No problems">
        The draft is checked as you edit{backend && `, against ${backend.isSandbox ? "the sandbox" : backend.name}`}.
      </EmptyState>
    );
  }
  return (
    <div className="min-h-0 flex-1 overflow-y-auto">
      {failure && (
        <Notice tone="warn" title="The draft could not be checked" className="m-3">
          {failure}
        </Notice>
      )}
      {fixes.length > 0 && (
        <div className="flex items-center justify-between gap-2 border-b px-4 py-2 text-soft text-xs">
          {fixes.length === 1 ? "1 has" : `${fixes.length} have`} a certain fix.
          <Button size="sm" variant="primary" icon={Wrench} onClick={fixAll}>
            Fix all
          </Button>
        </div>
      )}
      {error && (
        <Notice tone="bad" className="m-3">
          {error}
        </Notice>
      )}
      <ul aria-label="Problems" className="divide-y">
        {[...problems.slice(0, shown).entries()].map(([index, problem]) => (
          <ProblemItem key={index} problem={problem} />
        ))}
      </ul>
      {problems.length > shown && (
        <Button size="sm" className="m-4" onClick={() => setShown(shown + PAGE)}>
          Show more ({problems.length - shown} left)
        </Button>
      )}
    </div>
  );
}
