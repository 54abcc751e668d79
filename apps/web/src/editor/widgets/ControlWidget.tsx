import { type InputSpec, SEED_CONTROLS } from "@gesso/graph-core";
import { Dices } from "lucide-react";
import { useMemo } from "react";
import { randomSeed } from "../../generate/random-seed.ts";
import { useEditor } from "../store/use-editor.ts";
import { ChoiceWidget } from "./ChoiceWidget.tsx";
import { isWhole, stepped } from "./numbers.ts";
import type { WidgetProps } from "./widget.ts";

/** What happens to a value after each run, and for a whole number, a button that draws a new one now. */
export function ControlWidget({ node, field, spec, label, onChange }: WidgetProps & { node: string }) {
  const editor = useEditor();
  const modes = useMemo(
    (): InputSpec => ({
      name: spec.name,
      type: "COMBO",
      options: SEED_CONTROLS.filter((mode) => mode !== "increment-wrap" || spec.options),
    }),
    [spec],
  );
  const setMode = (chosen: unknown) => {
    const control = SEED_CONTROLS.find((mode) => mode === chosen);
    return control !== undefined && editor.apply({ type: "control", node, input: field.input, control });
  };
  const draw = () => {
    const least = Math.max(Math.ceil(Number(spec.min ?? 0)), 0);
    onChange(
      stepped(least + (randomSeed() % Math.max(Math.floor(Number(spec.max ?? Infinity)) - least + 1, 1)), 0, spec),
    );
  };
  return (
    <div className="flex size-full items-center">
      <ChoiceWidget field={{ ...field, value: field.control }} spec={modes} label={label} onChange={setMode} />
      {isWhole(spec) && !field.isWired && (
        <button
          type="button"
          aria-label={`New ${field.input}`}
          title="Draw a new number"
          onClick={draw}
          className="grid h-full w-6 flex-none place-items-center rounded-r-md border-l text-soft outline-offset-0 hover:text-ink"
        >
          <Dices size={13} />
        </button>
      )}
    </div>
  );
}
