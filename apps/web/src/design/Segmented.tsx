import { useId } from "react";

interface SegmentedProps<T extends string> {
  label: string;
  value: T;
  choices: { value: T; label: string }[];
  onChange: (value: T) => void;
}

/** A few choices side by side, of which one is on. */
export function Segmented<T extends string>({ label, value, choices, onChange }: SegmentedProps<T>) {
  const name = useId();
  return (
    <div role="radiogroup" aria-label={label} className="inline-flex h-8 flex-none rounded-md bg-wash p-0.5">
      {choices.map((choice) => (
        <label
          key={choice.value}
          className="relative flex items-center whitespace-nowrap rounded-[5px] border border-transparent px-2.5 font-medium text-soft outline-accent hover:text-ink has-checked:border-edge has-checked:bg-raised has-checked:text-ink has-focus-visible:outline-2"
        >
          <input
            type="radio"
            name={name}
            checked={choice.value === value}
            onChange={() => onChange(choice.value)}
            className="absolute inset-0 cursor-pointer appearance-none outline-none"
          />
          {choice.label}
        </label>
      ))}
    </div>
  );
}
