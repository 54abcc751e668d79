import { addParam } from "@gesso/templates/edit";
import { Plus, SlidersHorizontal } from "lucide-react";
import { Button } from "../../design/Button.tsx";
import { EmptyState } from "../../design/EmptyState.tsx";
import { checksOf, useChecks } from "../check/checks.ts";
import { useEditor, useEditorState } from "../store/use-editor.ts";
import { FormPreview } from "./FormPreview.tsx";
import { ParamList } from "./ParamList.tsx";

/** The parameters and their settings, above the form that they make. */
export function ParametersTab() {
  const isEmpty = useEditorState(({ template }) => template.params.length === 0);
  return (
    <>
      <div className="min-h-0 flex-1 overflow-y-auto">
        {isEmpty ? (
          <EmptyState icon={SlidersHorizontal} title="No parameters yet">
            Point at a widget on the canvas and press its Expose button. What you expose becomes a field of the form
            that others see.
          </EmptyState>
        ) : (
          <ParamList />
        )}
        <Suggestions />
      </div>
      {!isEmpty && <FormPreview />}
    </>
  );
}

function Suggestions() {
  const editor = useEditor();
  const suggestions = useChecks((checks) => checks.suggestions);
  if (suggestions.length === 0) return null;
  const add = (chosen: typeof suggestions, label: string) => {
    editor.change(label, (start) =>
      chosen.reduce((sofar, param) => addParam(sofar, param, editor.state.catalog), start),
    );
    checksOf(editor).setState({ suggestions: suggestions.filter((param) => !chosen.includes(param)) });
  };
  return (
    <section aria-label="Suggested parameters" className="px-4 py-3">
      <div className="mb-2 flex items-center justify-between text-xs">
        <h3 className="text-faint">Suggested</h3>
        {suggestions.length > 1 && (
          <button type="button" className="link" onClick={() => add(suggestions, "Add the suggested parameters")}>
            Add all
          </button>
        )}
      </div>
      <div className="flex flex-wrap gap-1.5">
        {suggestions.map((param) => (
          <Button
            key={param.name}
            size="sm"
            icon={Plus}
            aria-label={`Add ${param.name}`}
            onClick={() => add([param], `Expose ${param.name}`)}
          >
            {param.name}
          </Button>
        ))}
      </div>
    </section>
  );
}
