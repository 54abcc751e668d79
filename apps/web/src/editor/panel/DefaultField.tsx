import { checkValue, type Param, type Value } from "@gesso/templates";
import { changeParam, type Reading } from "@gesso/templates/edit";
import { Field, FieldError } from "../../design/Field.tsx";
import { Select } from "../../design/Select.tsx";
import { LiveField } from "./LiveField.tsx";
import { Tick } from "./Tick.tsx";
import { useAttempt } from "./use-attempt.ts";

/** A parameter's default, which is its widget's value, or the lack of one. */
export function DefaultField({ param, reading }: { param: Param; reading: Reading | undefined }) {
  const { error, attempt } = useAttempt();
  const { name, type } = param;
  const set = (value: Value | undefined) =>
    attempt(`Change the default of ${name}`, (template, catalog) =>
      changeParam(template, { name, default: value }, catalog),
    );
  const held = typeof reading?.value === "object" ? undefined : reading?.value;
  // A text is shown as its widget holds it, comments and all.
  const shown = String(type === "text" && reading?.sent === param.default ? held : param.default);
  const listed =
    type === "bool" ? [true, false] : (param.options ?? (type === "model" ? reading?.spec.options : undefined));
  const options = listed?.length ? [...new Set([...listed.map(String), shown])] : undefined;
  // Its widget's value may be one that the parameter does not allow.
  const firstDefault = [held, param.options?.[0], param.min].find(
    (value) => value !== undefined && "value" in checkValue(param, value),
  );
  return (
    <div className="col-span-6 space-y-1.5">
      {param.default !== undefined &&
        (options ? (
          <Field label="Default">
            {(control) => (
              <Select {...control} value={shown} onChange={({ target }) => set(target.value)}>
                {options.map((option) => (
                  <option key={option} value={option}>
                    {option}
                  </option>
                ))}
              </Select>
            )}
          </Field>
        ) : (
          <LiveField
            label="Default"
            value={shown}
            multiline={param.multiline}
            write={(text, template, catalog) => changeParam(template, { name, default: text }, catalog)}
          />
        ))}
      <Tick checked={param.default === undefined} onChange={(isOn) => set(isOn ? undefined : (firstDefault ?? ""))}>
        {type === "seed" ? "Random for each run" : "Required, with no default"}
      </Tick>
      {error && <FieldError id="default-refusal">{error}</FieldError>}
    </div>
  );
}
