import { useMutation } from "@tanstack/react-query";
import clsx from "clsx";
import { FileUp, ImagePlus, LoaderCircle, X } from "lucide-react";
import { type DragEvent, useState } from "react";
import { IconButton } from "../design/Button.tsx";
import { Field } from "../design/Field.tsx";
import { formatBytes } from "../design/format.ts";
import { useFilePicker } from "../design/use-file-picker.tsx";
import { Thumbnail } from "../runs/Thumbnail.tsx";
import { readFailure } from "../shell/read-failure.ts";
import { type Upload, uploadFile } from "../shell/upload-file.ts";
import { usePictureDrop } from "./use-picture-drop.ts";

/** An upload that a field can show. */
export type KnownFile = Omit<Upload, "width" | "height">;

/** The key of every field's upload, by which a form knows to wait. */
export const INPUT_UPLOAD = { mutationKey: ["input-upload"] };

interface FileFieldProps {
  label: string;
  help: string | undefined;
  error: string | undefined;
  className: string;
  isPicture: boolean;
  /** The id of an upload, or empty. */
  value: string;
  known: KnownFile[];
  onChange: (id: string) => void;
}

/** Takes a file by drop, paste or choice, and uploads it at once. */
export function FileField({ isPicture, value, known, onChange, error, ...field }: FileFieldProps) {
  const [isOver, setOver] = useState(false);
  const [uploaded, setUploaded] = useState<Upload>();
  const upload = useMutation({ ...INPUT_UPLOAD, mutationFn: uploadFile });
  const take = (file: File | undefined) => {
    if (!file) return;
    upload.mutate(file, {
      onSuccess: (stored) => {
        setUploaded(stored);
        onChange(stored.id);
      },
    });
  };
  usePictureDrop(isPicture && !value && !upload.isPending, take);
  const picker = useFilePicker(take, isPicture ? "image/*" : undefined);
  const file = [uploaded, ...known].find((candidate) => candidate?.id === value);
  // Of an upload from before a reload, only the id is known.
  const shown =
    file ??
    (value && isPicture ? { url: `/v1/files/${encodeURIComponent(value)}`, contentType: "image/png" } : undefined);
  const Icon = isPicture ? ImagePlus : FileUp;
  const invitation = value ? "An uploaded file" : `Drop a ${isPicture ? "picture" : "file"} here`;

  // Preventing the default is also what tells the window that this drop is not an import.
  const claim = (event: DragEvent) => {
    event.preventDefault();
    setOver(event.type === "dragover");
    if (event.type === "drop") take(event.dataTransfer.files[0]);
  };

  return (
    <Field {...field} error={upload.error ? readFailure(upload.error).message : error}>
      {(control) => (
        <div className="relative">
          <button
            {...control}
            type="button"
            onClick={picker.open}
            onDragOver={claim}
            onDrop={claim}
            onDragLeave={() => setOver(false)}
            onPaste={(event) => take(event.clipboardData.files[0])}
            className={clsx(
              "flex w-full items-center gap-3 rounded-lg border p-2 pr-10 text-left *:pointer-events-none hover:border-faint aria-invalid:border-bad",
              isOver ? "border-accent bg-accent/10" : "border-edge",
              !value && "border-dashed",
            )}
          >
            <span className="grid size-16 flex-none place-items-center overflow-hidden rounded-md bg-wash text-faint *:min-h-0">
              {upload.isPending && <LoaderCircle size={18} className="animate-spin" />}
              {!upload.isPending && (shown ? <Thumbnail file={shown} pixels={192} /> : <Icon size={20} />)}
            </span>
            <span className="min-w-0">
              <span className="block truncate font-medium">
                {upload.isPending ? "Uploading…" : (file?.name ?? invitation)}
              </span>
              <span className="block text-faint text-xs">
                {file
                  ? `${formatBytes(file.size)} · drop another to replace it`
                  : `or click to choose ${value ? "another" : "one"}`}
              </span>
            </span>
          </button>
          {value && (
            <IconButton
              label={`Clear ${field.label}`}
              icon={X}
              className="absolute top-1/2 right-1.5 -translate-y-1/2"
              onClick={() => onChange("")}
            />
          )}
          {picker.input}
        </div>
      )}
    </Field>
  );
}
