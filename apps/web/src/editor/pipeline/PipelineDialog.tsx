import type { Output } from "@gesso/templates";
import { Dialog } from "../../design/Dialog.tsx";
import { PipelinePreview } from "./PipelinePreview.tsx";
import { PipelineSettings } from "./PipelineSettings.tsx";

/** An output's pipeline and gates, beside what they make of a picture. Each change goes straight into the draft. */
export function PipelineDialog({ output, onClose }: { output: Output; onClose: () => void }) {
  return (
    <Dialog
      full
      title={`Pipeline of ${output.name}`}
      description="What Gesso makes of this output's pictures. Trying it needs no GPU."
      onClose={onClose}
    >
      <div className="flex min-h-0 flex-1 max-lg:flex-col-reverse">
        <div className="min-h-0 overflow-y-auto max-lg:flex-1 max-lg:border-t lg:w-104 lg:flex-none lg:border-r">
          <PipelineSettings output={output} />
        </div>
        <PipelinePreview output={output} />
      </div>
    </Dialog>
  );
}
