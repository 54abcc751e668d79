import clsx from "clsx";
import { PencilLine } from "lucide-react";
import { usePlaces } from "../check/meaning.ts";
import { useEditor, useEditorState } from "../store/use-editor.ts";
import { fillForm, overridden, useForm } from "./form.ts";

/** Says that runs take values from the form in place of the canvas's. It is the form's heading, or stands in for the form. */
export function FormStatus({ isHeading = false }: { isHeading?: boolean }) {
  const [editor, places] = [useEditor(), usePlaces()];
  const params = useEditorState(({ template }) => template.params);
  const edits = useForm((form) => form.edits);
  const names = overridden(params, edits, places).map(({ name }) => name);
  const bar = "flex h-8 flex-none items-center gap-1.5 bg-wash px-4 text-xs";
  if (names.length === 0)
    return isHeading && <h3 className={clsx(bar, "font-medium text-soft")}>The form, as others will see it</h3>;
  const Text = isHeading ? "h3" : "p";
  return (
    <div className={clsx(bar, !isHeading && "border-t")}>
      <PencilLine size={13} className="flex-none text-warn" />
      <Text title={`Runs take the form's ${names.join(", ")}`} className="mr-auto truncate font-medium">
        {names.length === 1 ? "1 form value overrides" : `${names.length} form values override`} the canvas
      </Text>
      <button type="button" className="link" onClick={() => fillForm(editor, undefined)}>
        Reset
      </button>
    </div>
  );
}
