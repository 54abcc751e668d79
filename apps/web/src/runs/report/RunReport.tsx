import { FileArchive } from "lucide-react";
import { buttonClass } from "../../design/Button.tsx";
import { Facts } from "../../design/Facts.tsx";
import { Notice } from "../../design/Notice.tsx";
import { Section } from "../../design/Section.tsx";
import type { RunDetail, RunOutput } from "../run.ts";
import { WholePicture } from "../WholePicture.tsx";
import { ExportTree } from "./ExportTree.tsx";
import { GateList } from "./GateList.tsx";

/** Whether Gesso did anything before or after the backend that `RunReport` would tell. */
export function hasReport(run: RunDetail): boolean {
  const lists = [run.gates, run.warnings, run.exports, run.sources, run.discarded];
  return isDressed(run) || lists.some(({ length }) => length > 0);
}

/** What Gesso did before and after the backend, as sections of a panel. */
export function RunReport({ run }: { run: RunDetail }) {
  const { gates, warnings, freed } = run;
  return (
    <>
      {warnings.length > 0 && (
        <Section title="Warnings">
          {[...new Set(warnings)].map((warning) => (
            <Notice key={warning} tone="warn" className="not-last:mb-2">
              {warning}
            </Notice>
          ))}
        </Section>
      )}
      {gates.length > 0 && (
        <Section title="Quality gates">
          {run.placeholder && (
            <p className="-mt-1.5 mb-3 text-faint text-xs">
              This is a placeholder, so gates are shown but do not reject.
            </p>
          )}
          <GateList gates={freed ? gates.map((gate) => ({ ...gate, overlay: null })) : gates} />
        </Section>
      )}
      {!freed && run.exports.length > 0 && (
        <Section
          title="Exports"
          aside={
            <a href={`/v1/runs/${run.id}/exports`} download className={buttonClass({ size: "sm" })}>
              <FileArchive size={13} />
              Download zip
            </a>
          }
        >
          <ExportTree files={run.exports} />
        </Section>
      )}
      <PromptReport run={run} />
      {!freed && <Shelf title="Discarded" note="These failed a gate, so a new seed was tried." files={run.discarded} />}
      {!freed && <Shelf title="Source" note="What the backend gave, before the pipeline." files={run.sources} />}
    </>
  );
}

function isDressed({ prompt }: RunDetail): boolean {
  return prompt !== null && prompt.raw !== prompt.final;
}

function PromptReport({ run }: { run: RunDetail }) {
  if (!run.prompt || !isDressed(run)) return null;
  const { raw, final, type, target, canvas, poses } = run.prompt;
  return (
    <Section title="Prompt">
      <dl className="wrap-anywhere mb-1.5 whitespace-pre-wrap [&>dd]:mb-2.5 [&>dt]:text-faint [&>dt]:text-xs">
        <dt>As written</dt>
        <dd>{raw}</dd>
        <dt>As sent{poses.length > 1 && ", for the first pose"}</dt>
        <dd>{final}</dd>
        {poses.length > 0 && (
          <>
            <dt>Poses</dt>
            <dd>{poses.map((pose, index) => `${index + 1}. ${pose}`).join("\n")}</dd>
          </>
        )}
      </dl>
      <Facts
        rows={[
          ["Asset type", type],
          ["Generated at", canvas && `${canvas.width} × ${canvas.height}`],
          ["Fitted to", target && `${target.width} × ${target.height}`],
        ]}
      />
    </Section>
  );
}

function Shelf({ title, note, files }: { title: string; note: string; files: RunOutput[] }) {
  if (files.length === 0) return null;
  return (
    <Section title={title}>
      <p className="-mt-1.5 mb-2.5 text-faint text-xs">{note}</p>
      <div className="flex flex-wrap gap-2">
        {files.map((file) => (
          <a
            key={file.url}
            href={file.url}
            target="_blank"
            rel="noreferrer"
            title={file.filename}
            aria-label={`${title} ${file.filename}, at full size`}
            className="size-16 overflow-hidden rounded-md border hover:border-faint"
          >
            <WholePicture file={file} pixels={192} />
          </a>
        ))}
      </div>
    </Section>
  );
}
