import type { ReactNode } from "react";

interface CheckboxProps {
  checked: boolean;
  disabled?: boolean;
  onChange: (checked: boolean) => void;
  children: ReactNode;
}

/** A checkbox with its words beside it. */
export function Checkbox({ checked, disabled, onChange, children }: CheckboxProps) {
  return (
    <label className="wrap-anywhere flex items-start gap-2 py-0.5 has-enabled:cursor-pointer">
      <input
        type="checkbox"
        checked={checked}
        disabled={disabled}
        onChange={(event) => onChange(event.target.checked)}
        className="mt-0.5 size-4 flex-none"
      />
      <span className="min-w-0">{children}</span>
    </label>
  );
}
