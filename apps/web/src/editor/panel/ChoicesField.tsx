import type { Param, Value } from "@gesso/templates";
import { changeParam, type Reading } from "@gesso/templates/edit";
import { FieldError } from "../../design/Field.tsx";
import { LiveField } from "./LiveField.tsx";
import { Tick } from "./Tick.tsx";
import { useAttempt } from "./use-attempt.ts";

/** What a choice offers: some of its widget's list, or else values that are typed in. */
export function ChoicesField({ param, reading }: { param: Param; reading: Reading | undefined }) {
  const { error, attempt } = useAttempt();
  const { name, options = [] } = param;
  const listed = (reading?.spec.options ?? []).filter((option): option is Value => typeof option !== "object");
  if (listed.length === 0) {
    return (
      <LiveField
        label="Choices"
        help="One on each line."
        multiline
        className="col-span-6"
        value={options.join("\n")}
        write={(text, template, catalog) =>
          changeParam(template, { name, options: text.split("\n").filter(Boolean) }, catalog)
        }
      />
    );
  }
  const all = [...new Set([...listed, ...options])];
  const offer = (chosen: Value[]) =>
    attempt(`Change the choices of ${name}`, (template, catalog) =>
      changeParam(template, { name, options: chosen }, catalog),
    );
  const isAll = options.length === all.length;
  return (
    <fieldset className="col-span-6">
      <legend className="mb-1.5 flex w-full justify-between font-medium">
        Choices
        <button
          type="button"
          className="link font-normal"
          onClick={() => offer(isAll ? [param.default ?? all[0] ?? ""] : all)}
        >
          {isAll ? "Only one" : `All ${all.length}`}
        </button>
      </legend>
      <div className="max-h-32 overflow-y-auto rounded-md border border-edge bg-raised px-2.5 py-1">
        {all.map((option) => (
          <Tick
            key={String(option)}
            checked={options.includes(option)}
            onChange={(isOn) => offer(all.filter((each) => (each === option ? isOn : options.includes(each))))}
          >
            {String(option)}
          </Tick>
        ))}
      </div>
      {error && <FieldError id="choices-refusal">{error}</FieldError>}
    </fieldset>
  );
}
