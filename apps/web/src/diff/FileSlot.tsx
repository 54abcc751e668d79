import clsx from "clsx";
import { CircleAlert, FileCheck2, FileUp, LoaderCircle } from "lucide-react";
import { type DragEvent, useState } from "react";
import { buttonClass } from "../design/Button.tsx";
import { formatBytes } from "../design/format.ts";
import { useFilePicker } from "../design/use-file-picker.tsx";
import type { Slot } from "./use-file-slots.ts";

interface FileSlotProps {
  label: string;
  slot: Slot | undefined;
  /** A button in a bar, and not a large target. */
  isCompact?: boolean;
  onFiles: (files: File[]) => void;
}

/** One of the two files to compare: a place to drop it, and a button to choose it. */
export function FileSlot({ label, slot, isCompact, onFiles }: FileSlotProps) {
  const picker = useFilePicker((file) => onFiles([file]));
  const [isOver, setOver] = useState(false);
  const claim = (event: DragEvent) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    setOver(event.type === "dragover");
    if (event.type === "drop") onFiles([...event.dataTransfer.files]);
  };
  const target = { onClick: picker.open, onDragOver: claim, onDrop: claim, onDragLeave: () => setOver(false) };
  const Icon = !slot ? FileUp : slot.error ? CircleAlert : slot.read ? FileCheck2 : LoaderCircle;
  const icon = clsx(
    slot?.error ? "text-bad" : slot?.read ? "text-good" : "text-faint",
    Icon === LoaderCircle && "animate-spin",
  );

  if (isCompact) {
    return (
      <>
        {picker.input}
        <button
          type="button"
          {...target}
          title="Choose another file, or drop one here"
          className={clsx(buttonClass({ size: "sm" }), isOver && "ring-2 ring-accent")}
        >
          <span className="text-faint max-sm:sr-only">{label}</span>
          <span className="max-w-22 truncate sm:max-w-56">{slot?.file.name}</span>
        </button>
      </>
    );
  }
  return (
    <div className="flex min-w-0 flex-1 flex-col">
      {picker.input}
      <button
        type="button"
        {...target}
        className={clsx(
          "flex min-h-40 flex-col items-center justify-center rounded-2xl border px-6 py-6 text-center hover:border-accent sm:min-h-64",
          slot ? "bg-surface shadow-card" : "linen border-dashed",
          isOver ? "border-accent ring-2 ring-accent" : slot?.error ? "border-bad/60" : "border-edge",
        )}
      >
        <Icon size={24} className={clsx("mb-3", icon)} />
        <span className="font-display font-medium text-xl">{label}</span>
        <span className={clsx("max-w-full truncate", slot ? "font-medium" : "text-soft")}>
          {slot ? slot.file.name : "Drop a file, or choose one"}
        </span>
        {slot && <span className="text-faint text-xs">{formatBytes(slot.file.size)}</span>}
      </button>
      {slot?.error && (
        <p role="alert" className="wrap-anywhere mt-2 whitespace-pre-line px-1 text-bad">
          {slot.error}
        </p>
      )}
    </div>
  );
}
