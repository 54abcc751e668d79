import { useMutation } from "@tanstack/react-query";
import { ImagePlus } from "lucide-react";
import { Button } from "../../design/Button.tsx";
import { FieldError } from "../../design/Field.tsx";
import { useFilePicker } from "../../design/use-file-picker.tsx";
import { Thumbnail } from "../../runs/Thumbnail.tsx";
import { readFailure } from "../../shell/read-failure.ts";
import { uploadFile } from "../../shell/upload-file.ts";
import type { Trial } from "./use-preview.ts";

/** Pictures that a pipeline can be tried on, and the one that stands for them. */
export interface Candidate {
  id: string;
  file: { url: string; contentType: string };
  trial: Trial;
}

interface TrialPickerProps {
  candidates: Candidate[];
  chosen: Candidate | undefined;
  onChoose: (id: string) => void;
  onUpload: (upload: Candidate) => void;
}

/** A strip of pictures to try a pipeline on. */
export function TrialPicker({ candidates, chosen, onChoose, onUpload }: TrialPickerProps) {
  const upload = useMutation({
    mutationFn: uploadFile,
    onSuccess: (file) => onUpload({ id: file.id, file, trial: { files: [file.id] } }),
  });
  const picker = useFilePicker(upload.mutate, "image/*");
  return (
    <div className="flex-none border-b bg-surface px-4 py-1.5">
      <div className="flex h-12 items-center gap-3">
        <span className="flex-none text-faint text-xs">Try it on</span>
        <div
          role="radiogroup"
          aria-label="Picture to try it on"
          className="flex min-w-0 gap-1.5 overflow-x-auto p-1 empty:hidden"
        >
          {candidates.map(({ id, file }, at) => (
            <label
              key={id}
              className="relative size-10 flex-none overflow-hidden rounded-md border outline-accent has-checked:outline-2 has-focus-visible:outline-offset-2"
            >
              <Thumbnail file={file} pixels={96} />
              <input
                type="radio"
                name="trial"
                aria-label={`Picture ${at + 1}`}
                checked={id === chosen?.id}
                className="absolute inset-0 cursor-pointer appearance-none outline-none"
                onChange={() => onChoose(id)}
              />
            </label>
          ))}
        </div>
        <Button size="sm" icon={ImagePlus} busy={upload.isPending} onClick={picker.open}>
          Choose a picture
        </Button>
        {picker.input}
      </div>
      {upload.error && <FieldError id="trial-refusal">{readFailure(upload.error).message}</FieldError>}
    </div>
  );
}
