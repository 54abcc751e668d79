import type { Param } from "@gesso/templates";
import type { ControlProps } from "../design/Field.tsx";
import { Segmented } from "../design/Segmented.tsx";
import { drawSeed, type FieldValue } from "./form-values.ts";
import { randomSeed } from "./random-seed.ts";

interface SeedInputProps {
  control: ControlProps;
  param: Param;
  value: FieldValue;
  /** The seed of the result on show, which is the one that "Fixed" keeps. */
  shownValue: string | undefined;
  onChange: (value: FieldValue) => void;
}

const MODES = [
  { value: "random", label: "Random" },
  { value: "fixed", label: "Fixed" },
];

/** A seed: new for each run, or fixed. Typing one fixes it. */
export function SeedInput({ control, param, value, shownValue, onChange }: SeedInputProps) {
  const keep = () => shownValue ?? String(param.default ?? drawSeed(param, randomSeed));
  return (
    <div className="flex gap-2">
      <input
        {...control}
        inputMode="numeric"
        autoComplete="off"
        placeholder="New for each run"
        className="control tabular-nums"
        value={value ?? ""}
        onChange={(event) => onChange(event.target.value || null)}
      />
      <Segmented
        label={`Mode of ${param.name}`}
        choices={MODES}
        value={value === null ? "random" : "fixed"}
        onChange={(mode) => onChange(mode === "fixed" ? keep() : null)}
      />
    </div>
  );
}
