import { EXPORT_TITLES, FORMAT_TITLES, type Format, GATE_TITLES, type Output, STEP_TITLES } from "@gesso/templates";
import { Field } from "../../design/Field.tsx";
import { Select } from "../../design/Select.tsx";
import { Tick } from "../panel/Tick.tsx";
import { PartList } from "./PartList.tsx";
import { PipelineSection, SETTINGS_GRID } from "./PipelineSection.tsx";
import { EXPORTS, FORMATS, FRAMES, GATES, METADATA, RETRIES, STEPS } from "./parts.ts";
import { SettingField } from "./SettingField.tsx";
import type { Setting } from "./setting.ts";
import { useSetFinishing } from "./use-set-finishing.ts";

/** All that becomes of an output's pictures, in the order in which it happens. */
export function PipelineSettings({ output }: { output: Output }) {
  const { set } = useSetFinishing(output);
  const { pipeline: { steps = [], frames, format, exports = [] } = {}, gates = [] } = output;
  const type: Format["type"] = format?.type ?? "png";
  const fields = (settings: Setting[], ...within: string[]) =>
    settings.map((setting) => <SettingField key={setting.key} output={output} within={within} setting={setting} />);
  const sheetSwitch = (
    <Tick checked={frames !== undefined} onChange={(isOn) => set(["pipeline", "frames"], isOn ? {} : undefined)}>
      Pack as a sheet
    </Tick>
  );
  return (
    <>
      <PartList
        output={output}
        title="Steps"
        noun="a step"
        about="Cut out, trim, resize or pixelate the picture."
        path={["pipeline", "steps"]}
        parts={steps}
        kinds={STEPS}
        titles={STEP_TITLES}
        isSequence
      />
      <PipelineSection title="Frames" action={sheetSwitch}>
        {frames ? (
          <div className={SETTINGS_GRID}>{fields(FRAMES, "pipeline", "frames")}</div>
        ) : (
          <p className="text-faint">Make an animation of a batch, a list of poses or a grid.</p>
        )}
      </PipelineSection>
      <PipelineSection title="File">
        <div className={SETTINGS_GRID}>
          <Field label="Format" className="col-span-3">
            {(control) => (
              <Select
                {...control}
                value={type}
                onChange={({ target: { value } }) =>
                  set(["pipeline", "format"], value === "png" ? undefined : { type: value })
                }
              >
                {Object.entries(FORMAT_TITLES).map(([value, title]) => (
                  <option key={value} value={value}>
                    {title}
                  </option>
                ))}
              </Select>
            )}
          </Field>
          {fields([METADATA], "pipeline")}
          {fields(FORMATS[type], "pipeline", "format")}
        </div>
      </PipelineSection>
      <PartList
        output={output}
        title="Gates"
        noun="a gate"
        about="Reject pictures that are off brand, blurred or have text."
        path={["gates"]}
        parts={gates}
        kinds={GATES}
        titles={GATE_TITLES}
      >
        {gates.length > 0 && <div className={`${SETTINGS_GRID} mt-3`}>{fields([RETRIES])}</div>}
      </PartList>
      <PartList
        output={output}
        title="Exports"
        noun="an export"
        about="Write the folders that Android, iOS, the web or Unity expect."
        path={["pipeline", "exports"]}
        parts={exports}
        kinds={EXPORTS}
        titles={EXPORT_TITLES}
      />
    </>
  );
}
