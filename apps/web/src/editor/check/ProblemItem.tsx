import { applyRemedy, fillSamples, type Problem, type Remedy } from "@gesso/templates/edit";
import { CircleAlert, CircleDashed, TriangleAlert } from "lucide-react";
import { Button } from "../../design/Button.tsx";
import { FieldError } from "../../design/Field.tsx";
import { readFailure } from "../../shell/read-failure.ts";
import { type Change, useAttempt } from "../panel/use-attempt.ts";
import { useHeldFiles } from "../panel/use-held-files.ts";
import { useEditor } from "../store/use-editor.ts";
import { checksOf } from "./checks.ts";

const SIGNS = {
  error: { Icon: CircleAlert, name: "Error", color: "text-bad" },
  warning: { Icon: TriangleAlert, name: "Warning", color: "text-warn" },
  unfinished: { Icon: CircleDashed, name: "To do", color: "text-faint" },
};
const TABS = { param: "parameters", output: "outputs", preset: "presets", sample: "samples", policy: "policy" };

/** One problem, with a way to its place and a button for each fix. */
export function ProblemItem({ problem }: { problem: Problem }) {
  const editor = useEditor();
  const { error, attempt, setError } = useAttempt();
  const heldFiles = useHeldFiles();
  const { node, about, message, remedies } = problem;
  const { Icon, name, color } = SIGNS[problem.isUnfinished ? "unfinished" : problem.severity];
  const open = () => about && editor.show({ panel: { tab: TABS[about.part], item: about.name } });
  const apply = (remedy: Remedy) => {
    if (remedy.type === "retarget") return open();
    if (remedy.type !== "keepFile")
      return settle(remedy, (template, catalog) => applyRemedy(template, remedy, catalog));
    heldFiles((param) => param.name === remedy.param).then(
      (files) => settle(remedy, (template, catalog) => fillSamples(template, catalog, files)),
      (failure) => setError(readFailure(failure).message),
    );
  };
  const settle = ({ label }: Remedy, change: Change) => {
    if (!attempt(label, change)) return;
    checksOf(editor).setState(({ problems }) => ({ problems: problems.filter((each) => each.message !== message) }));
  };
  const place = node === null ? -1 : message.indexOf(`(#${node})`);
  const cut = node === null || place < 0 || about ? 0 : place + node.length + 3;
  const link = "link text-left font-medium";
  return (
    <li className="flex gap-2 px-4 py-3">
      <Icon size={14} role="img" aria-label={name} className={`mt-0.5 ${color}`} />
      <div className="min-w-0 flex-1">
        <p className="wrap-anywhere whitespace-pre-line text-soft text-xs">
          {node !== null && cut > 0 && (
            <button type="button" className={link} onClick={() => editor.reveal(node, problem.input)}>
              {message.slice(0, cut)}
            </button>
          )}
          {message.slice(cut)}{" "}
          {cut === 0 && (node !== null || about) && (
            <button
              type="button"
              className={link}
              onClick={() => (node === null ? open() : editor.reveal(node, problem.input))}
            >
              {node === null ? "Show" : "Show node"}
            </button>
          )}
        </p>
        {remedies.length > 0 && (
          <div className="mt-2 flex flex-wrap gap-1.5">
            {remedies.map((remedy) => (
              <Button
                key={remedy.label}
                size="sm"
                title={remedy.label}
                className="max-w-full"
                onClick={() => apply(remedy)}
              >
                <span className="truncate">{remedy.label}</span>
              </Button>
            ))}
          </div>
        )}
        {error && <FieldError id={`${node}-refusal`}>{error}</FieldError>}
      </div>
    </li>
  );
}
