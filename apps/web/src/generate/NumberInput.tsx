import type { Param } from "@gesso/templates";
import { Minus, Plus } from "lucide-react";
import type { ControlProps } from "../design/Field.tsx";
import { stepValue } from "./step-value.ts";

interface NumberInputProps {
  control: ControlProps;
  param: Param;
  value: string;
  onChange: (value: string) => void;
}

const NUDGE = "absolute inset-y-px grid w-8 place-items-center rounded-md text-faint hover:text-ink";

/** A number as text, stepped by its buttons or the arrow keys. The browser's own number input rounds large ones. */
export function NumberInput({ control, param, value, onChange }: NumberInputProps) {
  const step = (by: 1 | -1) => onChange(stepValue(param, value, by));
  const keypad = param.type === "int" ? "numeric" : "decimal";
  return (
    <div className="relative">
      <input
        {...control}
        inputMode={(param.min ?? -1) < 0 ? "text" : keypad}
        autoComplete="off"
        className="control pr-16 tabular-nums"
        value={value}
        onChange={(event) => onChange(event.target.value)}
        onKeyDown={(event) => {
          if (event.key !== "ArrowUp" && event.key !== "ArrowDown") return;
          event.preventDefault();
          step(event.key === "ArrowUp" ? 1 : -1);
        }}
      />
      <button type="button" tabIndex={-1} aria-label="Less" className={`${NUDGE} right-7`} onClick={() => step(-1)}>
        <Minus size={13} />
      </button>
      <button type="button" tabIndex={-1} aria-label="More" className={`${NUDGE} right-0`} onClick={() => step(1)}>
        <Plus size={13} />
      </button>
    </div>
  );
}
