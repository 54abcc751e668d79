import type { Param } from "@gesso/templates";
import { Dices } from "lucide-react";
import { IconButton } from "../design/Button.tsx";
import type { ControlProps } from "../design/Field.tsx";
import { Segmented } from "../design/Segmented.tsx";
import { drawSeed, type FieldValue } from "./form-values.ts";
import { randomSeed } from "./random-seed.ts";

interface SeedInputProps {
  control: ControlProps;
  param: Param;
  value: FieldValue;
  /** The seed of the result on show, which is the one that "Locked" keeps. */
  shownValue: string | undefined;
  onChange: (value: FieldValue) => void;
}

const MODES = [
  { value: "random", label: "Random" },
  { value: "fixed", label: "Locked" },
];

/** A seed: new for each run, or locked. Typing or rerolling one locks it. */
export function SeedInput({ control, param, value, shownValue, onChange }: SeedInputProps) {
  const keep = () => shownValue ?? String(param.default ?? drawSeed(param, randomSeed));
  return (
    <div className="flex gap-2">
      <div className="relative min-w-0 flex-1">
        <input
          {...control}
          inputMode="numeric"
          autoComplete="off"
          placeholder="New for each run"
          className="control pr-8 tabular-nums"
          value={value ?? ""}
          onChange={(event) => onChange(event.target.value || null)}
        />
        <IconButton
          label="Reroll"
          icon={Dices}
          className="absolute top-1/2 right-0 -translate-y-1/2"
          onClick={() => onChange(drawSeed(param, randomSeed))}
        />
      </div>
      <Segmented
        label={`Mode of ${param.name}`}
        choices={MODES}
        value={value === null ? "random" : "fixed"}
        onChange={(mode) => onChange(mode === "fixed" ? keep() : null)}
      />
    </div>
  );
}
