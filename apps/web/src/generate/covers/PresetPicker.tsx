import { useId, useState } from "react";
import { ChooseCoverDialog } from "./ChooseCoverDialog.tsx";
import { CoverTile } from "./CoverTile.tsx";
import type { Choice } from "./choices.ts";

interface PresetPickerProps {
  choices: Choice[];
  value: string;
  onChange: (preset: string) => void;
}

const AT_HAND = 12;

/** A template's presets as thumbnails. Those past the first dozen are in a dialog. */
export function PresetPicker({ choices, value, onChange }: PresetPickerProps) {
  const id = useId();
  const [isOpen, setOpen] = useState(false);
  const beyond = choices.slice(AT_HAND).filter(({ name }) => name === value);
  const shown = [...choices.slice(0, AT_HAND - beyond.length), ...beyond];
  return (
    <div className="col-span-2">
      <div className="mb-2 flex items-baseline justify-between">
        <span id={id} className="font-medium">
          Preset
        </span>
        {choices.length > AT_HAND && (
          <button type="button" className="link text-xs" onClick={() => setOpen(true)}>
            All {choices.length - 1} presets
          </button>
        )}
      </div>
      <div
        role="radiogroup"
        aria-labelledby={id}
        className="grid grid-cols-[repeat(auto-fill,minmax(4.75rem,1fr))] gap-2"
      >
        {shown.map((choice) => (
          <CoverTile
            key={choice.name}
            choice={choice}
            type="radio"
            name={id}
            checked={choice.name === value}
            onChange={() => onChange(choice.name)}
          />
        ))}
      </div>
      {isOpen && <ChooseCoverDialog kind="preset" {...{ choices, value, onChange }} onClose={() => setOpen(false)} />}
    </div>
  );
}
