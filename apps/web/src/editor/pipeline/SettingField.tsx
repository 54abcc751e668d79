import { sameJson } from "@gesso/graph-core";
import type { Output } from "@gesso/templates";
import { type SettingPath, setFinishing, settingAt } from "@gesso/templates/edit";
import { Field } from "../../design/Field.tsx";
import { Select } from "../../design/Select.tsx";
import { FileField } from "../../generate/FileField.tsx";
import { LiveField } from "../panel/LiveField.tsx";
import { Tick } from "../panel/Tick.tsx";
import type { Setting } from "./setting.ts";
import { useSetFinishing } from "./use-set-finishing.ts";

const SPANS = { 2: "col-span-2", 3: "col-span-3", 6: "col-span-6" };

interface SettingFieldProps {
  output: Output;
  /** Of the part that has the setting. */
  within: SettingPath;
  setting: Setting;
}

/** One setting of an output's pipeline or gates, in a grid of six columns. */
export function SettingField({ output, within, setting }: SettingFieldProps) {
  const { error, set } = useSetFinishing(output);
  const { label, help } = setting;
  const path = [...within, setting.key];
  const value = settingAt(output, path);
  const className = SPANS[setting.span ?? (setting.kind === "tick" || setting.kind === "picture" ? 6 : 3)];
  switch (setting.kind) {
    case "tick":
      return (
        <Tick
          checked={Boolean(value ?? setting.usual)}
          className={className}
          onChange={(isOn) => set(path, isOn === setting.usual ? undefined : isOn)}
        >
          {label}
        </Tick>
      );
    case "picture":
      return (
        <FileField
          {...{ label, help, error, className }}
          isPicture
          known={[]}
          value={String(value)}
          onChange={(id) => (id ? set(path, id) : set(within, undefined))}
        />
      );
    case "choice": {
      const chosen = setting.choices.findIndex(([, each]) => sameJson(each, value));
      return (
        <Field {...{ label, help, error, className }}>
          {(control) => (
            <Select
              {...control}
              value={chosen}
              onChange={({ target }) => set(path, setting.choices[Number(target.value)]?.[1])}
            >
              {setting.choices.map(([name], at) => (
                <option key={name} value={at}>
                  {name}
                </option>
              ))}
              {chosen < 0 && <option value={-1}>{typeof value === "object" ? "As in the file" : String(value)}</option>}
            </Select>
          )}
        </Field>
      );
    }
    case "text": {
      const { spelling, placeholder, multiline, swatches } = setting;
      return (
        <div className={className}>
          <LiveField
            {...{ label, help, placeholder, multiline }}
            value={value === undefined ? "" : spelling.show(value)}
            write={(text, template) =>
              setFinishing(template, output.name, { path, value: text.trim() ? spelling.read(text) : undefined })
            }
          />
          {swatches && value !== undefined && <Swatches colors={[value].flat().map(String)} />}
        </div>
      );
    }
  }
}

function Swatches({ colors }: { colors: string[] }) {
  return (
    <div aria-hidden className="mt-1.5 flex h-2 overflow-hidden rounded-full border border-edge">
      {[...new Set(colors)].map((color) => (
        <span key={color} className="flex-1" style={{ background: color }} />
      ))}
    </div>
  );
}
