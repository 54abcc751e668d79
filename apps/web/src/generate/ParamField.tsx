import { type Param, takesFile } from "@gesso/templates";
import clsx from "clsx";
import { Switch } from "radix-ui";
import { type ControlProps, Field } from "../design/Field.tsx";
import { Select } from "../design/Select.tsx";
import { slashed } from "./covers/choices.ts";
import { FileField, type KnownFile } from "./FileField.tsx";
import type { FieldValue } from "./form-values.ts";
import { NumberInput } from "./NumberInput.tsx";
import { SeedInput } from "./SeedInput.tsx";

interface ParamFieldProps {
  param: Param;
  value: FieldValue;
  error: string | undefined;
  /** The backend's model files, if it lists any for this parameter. */
  models: string[] | undefined;
  /** What the run on show was given. */
  shownValue: string | undefined;
  knownFiles: KnownFile[];
  onChange: (value: FieldValue) => void;
}

const HALF_WIDTH: Param["type"][] = ["int", "float", "bool"];
/** How many characters of help fit on a line of half the width. */
const SHORT_HELP = 28;

/** The field of one parameter, in the form's grid of two columns. */
export function ParamField(props: ParamFieldProps) {
  const { param, value, error, models, knownFiles, onChange } = props;
  const label = param.label || param.name;
  const className = clsx(
    "min-w-0",
    (!HALF_WIDTH.includes(param.type) || (param.help?.length ?? 0) > SHORT_HELP) && "col-span-2",
  );
  const field = { label, help: param.help, error, className };
  if (takesFile(param)) {
    return (
      <FileField
        {...field}
        isPicture={param.type !== "file"}
        value={value ?? ""}
        known={knownFiles}
        onChange={onChange}
      />
    );
  }
  const isAbsent = value && models && !models.some((model) => slashed(model) === slashed(value));
  const absence = (
    <span className="text-warn">This model is not on the backend.{models?.length ? " Choose another." : ""}</span>
  );
  return (
    <Field {...field} help={isAbsent ? absence : param.help}>
      {(control) => <Control {...props} control={control} />}
    </Field>
  );
}

function Control({ param, value, models, shownValue, onChange, control }: ParamFieldProps & { control: ControlProps }) {
  const text = value ?? "";
  const bound = {
    ...control,
    value: text,
    onChange: (event: { target: { value: string } }) => onChange(event.target.value),
  };
  if (param.type === "seed") {
    return <SeedInput control={control} param={param} value={value} shownValue={shownValue} onChange={onChange} />;
  }
  if (param.type === "int" || param.type === "float") {
    return <NumberInput control={control} param={param} value={text} onChange={onChange} />;
  }
  if (param.type === "bool") {
    return (
      <Switch.Root
        {...control}
        checked={text === "true"}
        onCheckedChange={(on) => onChange(String(on))}
        className="my-1.5 flex h-5 w-9 items-center rounded-full bg-faint/60 transition-colors data-[state=checked]:bg-action"
      >
        <Switch.Thumb className="size-4 translate-x-0.5 rounded-full bg-on-action shadow-card transition-transform data-[state=checked]:translate-x-4.5" />
      </Switch.Root>
    );
  }
  const options = param.type === "choice" ? param.options?.map(String) : models;
  if (options?.length) {
    return (
      <Select {...bound}>
        {!options.includes(text) && <option value={text}>{text || "Choose one"}</option>}
        {[...new Set(options)].map((option) => (
          <option key={option} value={option}>
            {option}
          </option>
        ))}
      </Select>
    );
  }
  if (param.multiline || String(param.default).includes("\n")) {
    return <textarea {...bound} className="control field-sizing-content block max-h-64 min-h-20 resize-y py-2" />;
  }
  return <input {...bound} autoComplete="off" spellCheck={param.type === "text"} className="control" />;
}
