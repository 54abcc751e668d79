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

/** Every setting of one parameter, in a grid of six columns. */
export function ParamSettings({ param }: { param: Param }) {
  const [editor, places] = [useEditor(), usePlaces()];
  const { error, attempt } = useAttempt();
  const { name, type } = param;
  const reading = param.targets.map((target) => readWidget(places, target)).find(Boolean);
  const types = [...new Set([...(reading ? typesFor(reading) : []), type])];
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
      {(type === "int" || type === "float") &&
        (["min", "max", "step"] as const).map((limit) => (
          <LiveField key={limit} label={LIMITS[limit]} placeholder="None" className="col-span-2" {...text(limit)} />
        ))}
      {type === "seed" &&
        (["min", "max"] as const).map((limit) => (
          <LiveField key={limit} label={LIMITS[limit]} placeholder="None" className="col-span-3" {...text(limit)} />
        ))}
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
