import { Upload } from "lucide-react";
import { useRef } from "react";
import { ChoiceWidget } from "./ChoiceWidget.tsx";
import { useSendFile } from "./use-send-file.ts";
import type { WidgetProps } from "./widget.ts";

const ACCEPTS = { image: "image/*", audio: "audio/*,video/*", video: "video/*,image/gif,image/webp", file: undefined };

/** A file in the backend's input folder: one that is there, or one sent from this computer. */
export function UploadWidget({ node, ...props }: WidgetProps & { node: string }) {
  const send = useSendFile();
  const picker = useRef<HTMLInputElement>(null);
  const { field, spec } = props;
  return (
    <div className="flex size-full items-center">
      <ChoiceWidget {...props} />
      <button
        type="button"
        aria-label={`Upload ${field.label}`}
        title="Upload a file"
        onClick={() => picker.current?.click()}
        className="grid h-full w-6 flex-none place-items-center rounded-r-md border-l text-soft outline-offset-0 hover:text-ink"
      >
        <Upload size={12} />
      </button>
      <input
        ref={picker}
        type="file"
        hidden
        accept={ACCEPTS[spec.upload ?? "file"]}
        onChange={({ target }) => {
          const [file] = target.files ?? [];
          if (file) void send(file, { node, input: field.input });
          target.value = "";
        }}
      />
    </div>
  );
}
