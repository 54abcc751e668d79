import { useMutation, useQuery } from "@tanstack/react-query";
import { Contrast, Trash2, Undo2 } from "lucide-react";
import { useEffect, useRef, useState } from "react";
import { Button, IconButton } from "../../design/Button.tsx";
import { Dialog, DialogActions } from "../../design/Dialog.tsx";
import { Segmented } from "../../design/Segmented.tsx";
import { Skeleton } from "../../design/Skeleton.tsx";
import { ErrorState } from "../../shell/ErrorState.tsx";
import { readFailure } from "../../shell/read-failure.ts";
import { type Upload, uploadFile } from "../../shell/upload-file.ts";
import { MaskCanvas } from "./MaskCanvas.tsx";
import { pixelsOf, writeMask } from "./mask-file.ts";
import type { MaskStep } from "./mask-step.ts";
import { type MaskSubject, openMask, uploadUrl } from "./open-mask.ts";

interface MaskDialogProps {
  subject: MaskSubject;
  onSave: (mask: Upload) => void;
  onClose: () => void;
}

const TOOLS = [
  { value: "paint", label: "Paint" },
  { value: "erase", label: "Erase" },
];

/** Paints a mask over a picture, and uploads it. */
export function MaskDialog({ subject, onSave, onClose }: MaskDialogProps) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [steps, setSteps] = useState<MaskStep[]>([]);
  const [tool, setTool] = useState("paint");
  /** In hundredths of the picture's longer side. */
  const [share, setShare] = useState(8);
  const query = useQuery({
    queryKey: ["mask", subject],
    queryFn: () => openMask(subject),
    gcTime: 0,
    staleTime: "static",
  });
  const opened = query.data;
  const save = useMutation({
    mutationFn: async (paint: HTMLCanvasElement) =>
      uploadFile(await writeMask(pixelsOf(paint, paint), opened?.colours)),
    onSuccess: onSave,
  });
  const add = (step: MaskStep) => setSteps((done) => [...done, step]);
  useEffect(() => {
    const onKey = (event: KeyboardEvent) => {
      if (event.key !== "z" || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      setSteps((done) => done.slice(0, -1));
    };
    window.addEventListener("keydown", onKey);
    return () => window.removeEventListener("keydown", onKey);
  }, []);
  const size = Math.max(1, Math.round((share * Math.max(opened?.width ?? 0, opened?.height ?? 0)) / 100));

  return (
    <Dialog full title="Paint the mask" description="What you paint is masked." onClose={onClose}>
      <div className="flex flex-none flex-wrap items-center gap-x-4 gap-y-2 border-b px-5 py-2">
        <Segmented label="Tool" choices={TOOLS} value={tool} onChange={setTool} />
        <label className="flex items-center gap-2 text-soft max-sm:order-1 max-sm:w-full">
          Size
          <input
            type="range"
            min={0.5}
            max={30}
            step={0.5}
            aria-valuetext={`${size} pixels`}
            className="h-8 min-w-0 flex-1"
            value={share}
            onChange={({ target }) => setShare(Number(target.value))}
          />
          <span aria-hidden="true" className="w-12 text-faint text-xs tabular-nums">
            {size} px
          </span>
        </label>
        <span className="ml-auto flex">
          <IconButton
            label="Undo"
            icon={Undo2}
            disabled={steps.length === 0}
            onClick={() => setSteps(steps.slice(0, -1))}
          />
          <IconButton label="Invert" icon={Contrast} onClick={() => add("invert")} />
          <IconButton label="Clear" icon={Trash2} onClick={() => add("clear")} />
        </span>
      </div>
      <div className="flex min-h-0 flex-1 items-center justify-center bg-sunken p-3 [container-type:size] sm:p-6">
        {query.isPending && <Skeleton className="size-[80cqmin]" />}
        {query.error && <ErrorState error={query.error} onRetry={query.refetch} />}
        {opened && (
          <MaskCanvas
            ref={canvas}
            width={opened.width}
            height={opened.height}
            start={opened.start}
            backdrop={subject.picture && uploadUrl(subject.picture)}
            steps={steps}
            brush={{ size, erases: tool === "erase" }}
            onStroke={add}
          />
        )}
      </div>
      <DialogActions>
        <p role="alert" className="mr-auto text-bad">
          {save.error && readFailure(save.error).message}
        </p>
        <Button onClick={onClose}>Cancel</Button>
        <Button
          variant="primary"
          disabled={!opened}
          busy={save.isPending}
          onClick={() => canvas.current && save.mutate(canvas.current)}
        >
          Use this mask
        </Button>
      </DialogActions>
    </Dialog>
  );
}
