interface DayFieldProps {
  label: string;
  /** Only the first one counts, since the field holds a half-typed date itself. */
  day: string | undefined;
  onChange: (day: string | undefined) => void;
}

/** One end of a span of days. */
export function DayField({ label, day, onChange }: DayFieldProps) {
  return (
    <label className="flex min-w-0 items-center gap-2 text-faint max-sm:flex-1">
      {label}
      <input
        type="date"
        max="9999-12-31"
        className="control min-w-0"
        defaultValue={day}
        onChange={({ target }) => onChange(target.value || undefined)}
      />
    </label>
  );
}
