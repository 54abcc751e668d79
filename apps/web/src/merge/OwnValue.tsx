import type { Choice } from "@gesso/graph-core/compare";
import { Pencil } from "lucide-react";
import { type FormEvent, useId, useState } from "react";
import { Button } from "../design/Button.tsx";
import { Field } from "../design/Field.tsx";
import { readFailure } from "../shell/read-failure.ts";
import { allowedOptions, formatValue, readValue, valueKind } from "./own-value.ts";
import type { PreviewedConflict, Settling } from "./use-settling.ts";

interface OwnValueProps {
  merge: Settling;
  conflict: PreviewedConflict;
  onChoose: (choice: Choice) => void;
}

/** Settles a conflict with a value that neither side has. */
export function OwnValue({ merge, conflict, onChoose }: OwnValueProps) {
  const choice = merge.choiceFor(conflict);
  const [text, setText] = useState(typeof choice === "object" ? formatValue(conflict, choice.value) : undefined);
  const [problem, setProblem] = useState<string>();
  const [isAsked, setAsked] = useState(false);
  const [isTrying, setTrying] = useState(false);
  const list = useId();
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
  const submit = async (event: FormEvent) => {
    event.preventDefault();
    const read = readValue(conflict, text);
    if ("problem" in read) return setProblem(read.problem);
    setTrying(true);
    try {
      // The server knows of more that a field cannot hold, and a choice that it refuses must not be kept.
      await merge.tryOut([conflict], read);
      onChoose(read);
    } catch (error) {
      setProblem(readFailure(error).message);
    }
    setTrying(false);
  };
  const options = allowedOptions(conflict)?.map((option) => formatValue(conflict, option));
  const isOneLine = options !== undefined || valueKind(conflict) === "number";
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
            {isOneLine ? (
              <input
                {...control}
                {...shared}
                list={options && list}
                autoComplete="off"
                className="control max-w-56 tabular-nums"
              />
            ) : (
              <textarea {...control} {...shared} className="control field-sizing-content max-h-44 resize-none" />
            )}
            <Button type="submit" variant="primary" busy={isTrying}>
              Use this value
            </Button>
          </div>
        )}
      </Field>
      {options && (
        <datalist id={list}>
          {options.map((option) => (
            <option key={option} value={option} />
          ))}
        </datalist>
      )}
    </form>
  );
}
