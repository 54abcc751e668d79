import { type Param, titleFromName } from "@gesso/templates";
import clsx from "clsx";
import { useId } from "react";
import { Button } from "../../design/Button.tsx";
import { FieldError } from "../../design/Field.tsx";
import { describeDefault, describeTarget } from "../describe-param.ts";
import { ParamType } from "../ParamType.tsx";
import type { ParamRow } from "./import-draft.ts";

interface ParamPickerProps {
  rows: ParamRow[];
  /** What is wrong with each row's name. */
  problems: (string | undefined)[];
  nodeTitles: Record<string, string>;
  onChange: (rows: ParamRow[]) => void;
}

/** The parameters on offer, to tick and rename. */
export function ParamPicker({ rows, problems, nodeTitles, onChange }: ParamPickerProps) {
  const id = useId();
  const isAllTicked = rows.every((row) => row.ticked);
  const change = (row: ParamRow, to: Partial<ParamRow>) =>
    onChange(rows.map((other) => (other === row ? { ...row, ...to } : other)));
  return (
    <fieldset className="relative min-w-0">
      <legend className="float-left font-medium">Parameters</legend>
      {rows.length > 1 && (
        <Button
          variant="ghost"
          size="sm"
          className="absolute -top-1 right-0"
          onClick={() => onChange(rows.map((row) => ({ ...row, ticked: !isAllTicked })))}
        >
          {isAllTicked ? "Untick all" : "Tick all"}
        </Button>
      )}
      <p className="clear-left mb-2 text-faint text-xs">
        {rows.length > 0
          ? "Tick what apps and the form may change. Everything else stays as you made it."
          : "Nothing here looks like a prompt, seed, size, model or input image. It will run just as it is."}
      </p>
      <ul className="divide-y rounded-lg border empty:hidden">
        {rows.map((row, index) => {
          const { param, name, ticked } = row;
          const problem = problems[index];
          return (
            <li key={param.name} className="px-3 py-1.5">
              <div className="flex items-center gap-3">
                <input
                  type="checkbox"
                  aria-label={`Expose ${param.name}`}
                  className="size-4 flex-none cursor-pointer"
                  checked={ticked}
                  onChange={(event) => change(row, { ticked: event.target.checked })}
                />
                <input
                  aria-label={`Name of ${param.name}`}
                  aria-invalid={problem ? true : undefined}
                  aria-describedby={problem && `${id}-${index}`}
                  autoCapitalize="none"
                  spellCheck={false}
                  disabled={!ticked}
                  className="control max-w-28 flex-none font-mono sm:max-w-40"
                  value={name}
                  onChange={(event) => change(row, { name: event.target.value })}
                />
                <div className="min-w-0 flex-1 text-xs">
                  <p className={clsx("truncate", !ticked && "text-faint")}>
                    {hasOwnLabel(param) && <span className="mr-1.5 font-medium">{param.label}</span>}
                    <span className={clsx(hasOwnLabel(param) && ticked && "text-soft")}>{describeDefault(param)}</span>
                  </p>
                  <p className="truncate text-faint">
                    {param.targets.map((target) => describeTarget(target, nodeTitles)).join(", ")}
                  </p>
                </div>
                <span className="max-sm:hidden">
                  <ParamType type={param.type} />
                </span>
              </div>
              {hasOwnHelp(param) && (
                <p className="wrap-anywhere mt-1 line-clamp-2 pl-7 text-faint text-xs">{param.help}</p>
              )}
              {problem && <FieldError id={`${id}-${index}`}>{problem}</FieldError>}
            </li>
          );
        })}
      </ul>
    </fieldset>
  );
}

function hasOwnLabel({ name, label }: Param): boolean {
  return label !== undefined && label.toLowerCase() !== titleFromName(name).toLowerCase();
}

/** Help that only names the parameter's nodes would repeat the line above it. */
function hasOwnHelp({ help }: Param): boolean {
  return help !== undefined && !/^For .*\(#[^)]+\)\.$/.test(help);
}
