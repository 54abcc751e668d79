import { Lock } from "lucide-react";
import { useState } from "react";
import { Field } from "../../design/Field.tsx";

interface KeyFieldProps {
  label: string;
  help: string;
  /** What stands for the stored key. Absent if there is none. */
  stored?: string;
  /** Null while the stored key is kept. */
  value: string | null;
  error: string | undefined;
  /** With it, the field takes several lines. */
  example?: string;
  onChange: (value: string | null) => void;
}

/** A key, which can be entered, replaced and removed, but never read back. */
export function KeyField({ label, help, stored, value, error, example, onChange }: KeyFieldProps) {
  const [wasOpened, setOpened] = useState(false);
  const toggle = stored && (
    <button
      type="button"
      className="link"
      aria-label={`${value === null ? "Replace or remove" : "Keep"} the ${label}`}
      onClick={() => {
        setOpened(true);
        onChange(value === null ? "" : null);
      }}
    >
      {value === null ? "Replace or remove" : "Keep it"}
    </button>
  );
  const typed = {
    value: value ?? "",
    autoFocus: wasOpened,
    spellCheck: false,
    className: "control block font-mono placeholder:font-sans",
    placeholder: stored ? "Leave blank to remove it" : example,
    onChange: ({ target }: { target: { value: string } }) => onChange(target.value),
  };
  return (
    <Field label={label} aside={toggle} help={help} error={error}>
      {(control) => {
        if (value !== null)
          return example ? (
            <textarea {...control} {...typed} rows={2} autoComplete="off" />
          ) : (
            <input {...control} {...typed} type="password" autoComplete="new-password" />
          );
        return (
          <output {...control} className="control flex items-center gap-2 bg-sunken! text-soft!">
            <Lock size={13} />
            <span className="truncate">{stored}</span>
          </output>
        );
      }}
    </Field>
  );
}
