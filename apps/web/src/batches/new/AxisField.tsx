import { type Param, takesFile } from "@gesso/templates";
import { X } from "lucide-react";
import { useId } from "react";
import { IconButton } from "../../design/Button.tsx";
import { Select } from "../../design/Select.tsx";
import { ChooseFiles } from "./ChooseFiles.tsx";
import type { Uploads } from "./use-uploads.ts";
import { type Axis, isByLine, linesOf, withValues } from "./variation.ts";

interface AxisFieldProps {
  axis: Axis;
  /** The parameters that it may be of, its own among them. */
  params: Param[];
  /** A list has a value to a line, whatever its type. */
  isList?: boolean;
  /** The backend's model files, if it lists any for this parameter. */
  models: string[] | undefined;
  uploads: Uploads;
  onParam: (param: Param) => void;
  onValues: (values: string) => void;
  onRemove?: () => void;
}

const HINTS: Partial<Record<Param["type"], string>> = {
  int: "10, 20, 30, or a range with its step: 10..30:5",
  float: "3.5, 7, or a range with its step: 0.2..1:0.2",
  seed: "7, 42, a range such as 1..8, or random:4",
  bool: "false, true",
};

/** One parameter, and the values to try for it. */
export function AxisField({ axis, params, isList, models, uploads, onParam, onValues, onRemove }: AxisFieldProps) {
  const hint = useId();
  const param = params.find(({ name }) => name === axis.name);
  if (!param) return null;
  const label = param.label || param.name;
  const byLine = isList || isByLine(param);
  const chosen = linesOf(axis.values);
  const offered = (param.options?.map(String) ?? models ?? []).filter((option) => !chosen.includes(option));
  const append = (values: string[]) => onValues(withValues(axis, values));
  const field = {
    "aria-label": `Values of ${label}`,
    "aria-describedby": hint,
    value: axis.values,
    spellCheck: param.type === "text",
    onChange: ({ target }: { target: { value: string } }) => onValues(target.value),
  };
  return (
    <div className="space-y-2 rounded-lg border bg-ground p-2.5">
      <div className="flex gap-1">
        <Select
          aria-label="Parameter to vary"
          className="flex-1 font-medium"
          value={axis.name}
          onChange={({ target }) => onParam(params[target.selectedIndex] ?? param)}
        >
          {params.map((each) => (
            <option key={each.name} value={each.name}>
              {each.label || each.name}
            </option>
          ))}
        </Select>
        {onRemove && <IconButton label={`Stop varying ${label}`} icon={X} onClick={onRemove} />}
      </div>
      {byLine ? (
        <textarea
          {...field}
          className={`control field-sizing-content block max-h-64 resize-y py-2 ${isList ? "min-h-32" : "min-h-16"}`}
        />
      ) : (
        <input {...field} autoComplete="off" className="control" />
      )}
      <div className="flex items-center justify-between gap-2">
        <p id={hint} className="text-faint text-xs">
          {byLine ? "One to a line" : HINTS[param.type]}
        </p>
        {offered.length > 0 && (
          <Select
            aria-label={`Add a value of ${label}`}
            className="w-36 text-xs"
            value=""
            onChange={({ target }) => append([target.value])}
          >
            <option value="">Add one…</option>
            {[...new Set(offered)].map((option) => (
              <option key={option}>{option}</option>
            ))}
          </Select>
        )}
        {takesFile(param) && (
          <ChooseFiles
            busy={uploads.isBusy}
            onFiles={(files) => {
              uploads.add({ files });
              append(files.map(({ name }) => name));
            }}
          />
        )}
      </div>
    </div>
  );
}
