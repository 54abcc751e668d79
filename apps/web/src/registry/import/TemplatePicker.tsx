import { Field } from "../../design/Field.tsx";
import { Select } from "../../design/Select.tsx";
import { readFailure } from "../../shell/read-failure.ts";
import { useTemplateIds } from "../use-template-ids.ts";

interface TemplatePickerProps {
  value: string;
  branch: string | undefined;
  onChange: (id: string) => void;
}

/** Chooses one of the templates. */
export function TemplatePicker({ value, branch, onChange }: TemplatePickerProps) {
  const { ids, error } = useTemplateIds();
  return (
    <Field label="Template" aside={branch && `on ${branch}`} error={error ? readFailure(error).message : undefined}>
      {(control) => (
        <Select {...control} value={value} onChange={(event) => onChange(event.target.value)}>
          {!ids.includes(value) && <option value={value}>{value || "Choose one"}</option>}
          {ids.map((id) => (
            <option key={id}>{id}</option>
          ))}
        </Select>
      )}
    </Field>
  );
}
