import type { Output } from "@gesso/templates";
import { useQuery } from "@tanstack/react-query";
import { ImagePlus, LoaderCircle } from "lucide-react";
import { useState } from "react";
import { EmptyState } from "../../design/EmptyState.tsx";
import { Notice } from "../../design/Notice.tsx";
import { GateList } from "../../runs/report/GateList.tsx";
import { useTRPC } from "../../shell/api.ts";
import { readFailure } from "../../shell/read-failure.ts";
import { useEditorState } from "../store/use-editor.ts";
import { PreviewStage } from "./PreviewStage.tsx";
import { type Candidate, TrialPicker } from "./TrialPicker.tsx";
import { usePreview } from "./use-preview.ts";

const RECENT_RUNS = 12;

/** What an output's pipeline and gates make of a recent run's pictures, or of an uploaded one. */
export function PipelinePreview({ output }: { output: Output }) {
  const trpc = useTRPC();
  const template = useEditorState((state) => state.template.id);
  const runs = useQuery(trpc.runs.list.queryOptions({ template, limit: RECENT_RUNS }, { staleTime: 0 }));
  const [uploads, setUploads] = useState<Candidate[]>([]);
  const [chosenId, setChosenId] = useState<string>();
  const recent = (runs.data?.items ?? []).flatMap(({ id, freed, sources, outputs }): Candidate[] => {
    const pictures = [...sources, ...outputs].filter(({ width }) => width !== null);
    const file = pictures.find(({ name }) => name === output.name) ?? pictures[0];
    return file && !freed ? [{ id, file, trial: { run: id } }] : [];
  });
  const candidates = [...uploads, ...recent];
  const chosen = candidates.find(({ id }) => id === chosenId) ?? candidates[0];
  const { data: preview, error, isFetching } = usePreview(template, output, chosen?.trial);
  const isPixelArt = output.pipeline?.steps?.some(({ type }) => type === "pixelate") ?? false;
  const notes = preview && (preview.gates.length > 0 || preview.warnings.length > 0);

  return (
    <section
      aria-label="Preview"
      aria-busy={isFetching}
      className="flex min-h-0 min-w-0 flex-1 flex-col bg-ground max-lg:overflow-y-auto"
    >
      <TrialPicker
        candidates={candidates}
        chosen={chosen}
        onChoose={setChosenId}
        onUpload={(upload) => {
          setUploads([upload, ...uploads]);
          setChosenId(upload.id);
        }}
      />
      <div className="flex flex-1 max-xl:flex-col lg:min-h-0">
        <div className="linen relative flex min-h-48 min-w-0 flex-1 flex-col">
          {chosen && isFetching && (
            <LoaderCircle size={16} aria-hidden className="absolute top-3 right-3 z-10 animate-spin text-faint" />
          )}
          {!chosen && !runs.isPending && (
            <EmptyState icon={ImagePlus} title="No picture to try it on">
              Run the draft once, or choose a picture of your own.
            </EmptyState>
          )}
          {error && (
            <Notice tone="bad" className="m-auto max-w-md">
              {readFailure(error).message}
            </Notice>
          )}
          {chosen && preview && <PreviewStage files={preview.outputs} isPixelArt={isPixelArt} />}
        </div>
        {notes && (
          <div className="flex-none space-y-3 overflow-y-auto bg-surface p-4 max-xl:max-h-56 max-xl:border-t xl:w-80 xl:border-l">
            <GateList gates={preview.gates} />
            {preview.warnings.map((warning) => (
              <Notice key={warning} tone="warn">
                {warning}
              </Notice>
            ))}
          </div>
        )}
      </div>
    </section>
  );
}
