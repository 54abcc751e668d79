import type { Param } from "@gesso/templates";
import { LayoutGrid } from "lucide-react";
import { useState } from "react";
import { IconButton } from "../../design/Button.tsx";
import { Field } from "../../design/Field.tsx";
import { ChooseCoverDialog } from "./ChooseCoverDialog.tsx";
import { CoverPicture } from "./CoverPicture.tsx";
import { type Choice, modelLabel, slashed } from "./choices.ts";

interface ModelPickerProps {
  param: Param;
  choices: Choice[];
  /** The backend lists no models, so any name can be typed. */
  takesAny: boolean;
  value: string;
  error: string | undefined;
  onChange: (model: string) => void;
}

/** A model beside its picture, and the way to all the others. */
export function ModelPicker({ param, choices, takesAny, value, error, onChange }: ModelPickerProps) {
  const [isOpen, setOpen] = useState(false);
  const known = choices.find(({ name }) => slashed(name) === slashed(value));
  const picture = (
    <span className="size-11 flex-none overflow-hidden rounded-md border">
      <CoverPicture choice={known ?? { name: value, label: value }} pixels={128} />
    </span>
  );
  const absence = !takesAny && value && !known && (
    <span className="text-warn">This model is not on the backend.{choices.length > 0 && " Choose another."}</span>
  );
  return (
    <>
      <Field
        label={param.label || param.name}
        help={absence || param.help}
        error={error}
        className="col-span-2 min-w-0"
      >
        {(control) =>
          takesAny ? (
            <div className="flex items-center gap-2">
              {picture}
              <input
                {...control}
                autoComplete="off"
                spellCheck={false}
                className="control"
                value={value}
                onChange={({ target }) => onChange(target.value)}
              />
              <IconButton variant="secondary" label="Browse models" icon={LayoutGrid} onClick={() => setOpen(true)} />
            </div>
          ) : (
            <button
              {...control}
              type="button"
              aria-haspopup="dialog"
              aria-description={value}
              onClick={() => setOpen(true)}
              className="flex w-full items-center gap-3 rounded-lg border border-edge bg-raised p-1.5 pr-3 text-left hover:border-faint aria-invalid:border-bad"
            >
              {picture}
              <span className="min-w-0 flex-1">
                <span className="block truncate font-medium">{modelLabel(value) || "Choose one"}</span>
                <span className="block truncate text-faint text-xs">{value}</span>
              </span>
              <LayoutGrid size={15} className="text-faint" />
            </button>
          )
        }
      </Field>
      {isOpen && (
        <ChooseCoverDialog kind="model" {...{ choices, takesAny, value, onChange }} onClose={() => setOpen(false)} />
      )}
    </>
  );
}
