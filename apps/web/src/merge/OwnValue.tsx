import type { Choice, Conflict } from "@gesso/graph-core/compare";
import { Pencil } from "lucide-react";
import { type FormEvent, useState } from "react";
import { Button } from "../design/Button.tsx";
import { Field } from "../design/Field.tsx";
import { formatValue, readValue, valueKind } from "./own-value.ts";

interface OwnValueProps {
  conflict: Conflict;
  choice: Choice | undefined;
  onChoose: (choice: Choice) => void;
}

/** Settles a conflict with a value that neither side has. */
export function OwnValue({ conflict, choice, onChoose }: OwnValueProps) {
  const [text, setText] = useState(typeof choice === "object" ? formatValue(conflict, choice.value) : undefined);
  const [problem, setProblem] = useState<string>();
  const [isAsked, setAsked] = useState(false);
  if (text === undefined) {
    const open = () => {
      setText(formatValue(conflict, conflict[typeof choice === "string" ? choice : "ours"].value));
      setAsked(true);
    };
    return (
      <Button icon={Pencil} onClick={open} className="self-start">
        Type another value
      </Button>
    );
  }
  const submit = (event: FormEvent) => {
    event.preventDefault();
    const read = readValue(conflict, text);
    if ("problem" in read) setProblem(read.problem);
    else onChoose(read);
  };
  const isNumber = valueKind(conflict) === "number";
  const shared = {
    value: text,
    autoFocus: isAsked,
    onChange: ({ target }: { target: { value: string } }) => {
      setText(target.value);
      setProblem(undefined);
    },
  };
  return (
    <form noValidate onSubmit={submit} className="flex-none">
      <Field label="Your own value" error={problem}>
        {(control) => (
          <div className="flex items-end gap-2">
            {isNumber ? (
              <input {...control} {...shared} autoComplete="off" className="control max-w-56 tabular-nums" />
            ) : (
              <textarea {...control} {...shared} className="control field-sizing-content max-h-44 resize-none" />
            )}
            <Button type="submit" variant="primary">
              Use this value
            </Button>
          </div>
        )}
      </Field>
    </form>
  );
}
