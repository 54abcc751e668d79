import { Field } from "../design/Field.tsx";
import { Select } from "../design/Select.tsx";

interface PresetFieldProps {
  presets: { name: string }[];
  value: string | undefined;
  onChange: (preset: string | undefined) => void;
}

/** Chooses one of a template's presets, or none. */
export function PresetField({ presets, value, onChange }: PresetFieldProps) {
  return (
    <Field label="Preset" className="col-span-2">
      {(control) => (
        <Select {...control} value={value ?? ""} onChange={({ target }) => onChange(target.value || undefined)}>
          <option value="">None</option>
          {presets.map(({ name }) => (
            <option key={name} value={name}>
              {name}
            </option>
          ))}
        </Select>
      )}
    </Field>
  );
}
