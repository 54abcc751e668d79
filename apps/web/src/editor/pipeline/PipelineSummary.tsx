import { EXPORT_TITLES, FORMAT_TITLES, GATE_TITLES, type Output, STEP_TITLES } from "@gesso/templates";
import { WandSparkles } from "lucide-react";
import { lazy, Suspense, useState } from "react";
import { Button } from "../../design/Button.tsx";

const PipelineDialog = lazy(async () => ({ default: (await import("./PipelineDialog.tsx")).PipelineDialog }));

/** What becomes of an output's pictures, in a few words, and the way to change it. */
export function PipelineSummary({ output }: { output: Output }) {
  const [isOpen, setOpen] = useState(false);
  const { pipeline, gates } = output;
  const made = pipeline && [
    ...(pipeline.steps ?? []).map(({ type }) => STEP_TITLES[type]),
    ...(pipeline.frames ? ["Sprite sheet"] : []),
    FORMAT_TITLES[pipeline.format?.type ?? "png"],
  ];
  const lines = Object.entries({
    Pipeline: made?.join(" → "),
    Gates: gates?.map(({ type }) => GATE_TITLES[type]).join(", "),
    Exports: pipeline?.exports?.map(({ type }) => EXPORT_TITLES[type]).join(", "),
  }).filter(([, text]) => text);
  return (
    <div className="col-span-6 space-y-2">
      <dl className="grid grid-cols-[auto_1fr] gap-x-3 gap-y-1 empty:hidden">
        {lines.map(([term, text]) => (
          <div key={term} className="contents">
            <dt className="text-faint">{term}</dt>
            <dd>{text}</dd>
          </div>
        ))}
      </dl>
      <Button size="sm" icon={WandSparkles} className="w-full" onClick={() => setOpen(true)}>
        {lines.length > 0 ? "Edit the pipeline and gates" : "Add a pipeline or gates"}
      </Button>
      <Suspense>{isOpen && <PipelineDialog output={output} onClose={() => setOpen(false)} />}</Suspense>
    </div>
  );
}
