import type { Catalog } from "@gesso/graph-core";
import { type Param, type Template, takesFile } from "@gesso/templates";
import { changeParam, type ParamChange, readWidget, typesFor } from "@gesso/templates/edit";
import { Trash2 } from "lucide-react";
import { Button } from "../../design/Button.tsx";
import { Field } from "../../design/Field.tsx";
import { Select } from "../../design/Select.tsx";
import { usePlaces } from "../check/meaning.ts";
import { useEditor } from "../store/use-editor.ts";
import { ChoicesField } from "./ChoicesField.tsx";
import { DefaultField } from "./DefaultField.tsx";
import { removeParam } from "./expose.ts";
import { LiveField } from "./LiveField.tsx";
import { NameField } from "./NameField.tsx";
import { TargetsField } from "./TargetsField.tsx";
import { Tick } from "./Tick.tsx";
import { useAttempt } from "./use-attempt.ts";

const TYPES: Record<Param["type"], string> = {
  text: "Text",
  int: "Whole number",
  float: "Number",
  bool: "Switch",
  choice: "Choice",
  seed: "Seed",
  model: "Model",
  image: "Image",
  mask: "Mask",
  file: "File",
};
const LIMITS = { min: "Minimum", max: "Maximum", step: "Step" };
const LIMITS_OF: Partial<Record<Param["type"], (keyof typeof LIMITS)[]>> = {
  int: ["min", "max", "step"],
  float: ["min", "max", "step"],
  seed: ["min", "max"],
};
/** Labels share one row and boxes the next, so that a refusal can have the whole width. */
const SIDE_BY_SIDE = "contents *:nth-1:row-start-1 *:nth-2:row-start-2 *:nth-3:col-span-full";

/** Every setting of one parameter, in a grid of six columns. */
export function ParamSettings({ param }: { param: Param }) {
  const [editor, places] = [useEditor(), usePlaces()];
  const { error, attempt } = useAttempt();
  const { name, type } = param;
  const reading = param.targets.map((target) => readWidget(places, target)).find(Boolean);
  const types = [...new Set([...(reading ? typesFor(reading) : []), type])];
  const limits = LIMITS_OF[type] ?? [];
  const set = (change: ParamChange) =>
    attempt(`Change ${name}`, (template, catalog) => changeParam(template, { name, ...change }, catalog));
  const text = (field: "label" | "help" | keyof typeof LIMITS) => ({
    value: String(param[field] ?? ""),
    write: (typed: string, template: Template, catalog: Catalog) =>
      changeParam(template, { name, [field]: typed || undefined }, catalog),
  });
  return (
    <>
      <NameField part="params" name={name} className="col-span-3" />
      <Field label="Type" error={error} className="col-span-3">
        {(control) => (
          <Select
            {...control}
            value={type}
            disabled={types.length === 1}
            onChange={({ target }) => set({ type: types[target.selectedIndex] })}
          >
            {types.map((each) => (
              <option key={each} value={each}>
                {TYPES[each]}
              </option>
            ))}
          </Select>
        )}
      </Field>
      {!reading && <TargetsField param={param} />}
      <LiveField label="Label" placeholder={name} maxLength={200} className="col-span-6" {...text("label")} />
      <LiveField
        label="Help"
        placeholder="Shown under the field"
        maxLength={2000}
        multiline
        className="col-span-6"
        {...text("help")}
      />
      {type === "choice" && <ChoicesField param={param} reading={reading} />}
      {!takesFile(param) && <DefaultField param={param} reading={reading} />}
      {limits.length > 0 && (
        <div className={`col-span-6 grid gap-x-2 ${type === "seed" ? "grid-cols-[1fr_2fr]" : "grid-cols-3"}`}>
          {limits.map((limit) => (
            <LiveField key={limit} label={LIMITS[limit]} placeholder="None" className={SIDE_BY_SIDE} {...text(limit)} />
          ))}
        </div>
      )}
      {type === "text" && (
        <Tick
          checked={param.multiline ?? false}
          className="col-span-6 -mt-2"
          onChange={(on) => set({ multiline: on || undefined })}
        >
          Several lines
        </Tick>
      )}
      {reading && <TargetsField param={param} />}
      <Button
        size="sm"
        icon={Trash2}
        className="col-span-6 justify-self-start"
        onClick={() => removeParam(editor, name)}
      >
        Remove the parameter
      </Button>
    </>
  );
}
