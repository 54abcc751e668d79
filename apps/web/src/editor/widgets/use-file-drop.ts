import { type DragEvent, useState } from "react";
import type { Face } from "../scene/scene.ts";
import { useSendFile } from "./use-send-file.ts";

/** Lets a file be dropped on a node that loads one. Any other node leaves the drop to the canvas. */
export function useFileDrop({ id, fields }: Face) {
  const send = useSendFile();
  const [isOver, setOver] = useState(false);
  const field = fields.find(({ spec, isWired }) => spec?.upload && !isWired);
  if (!field) return { isOver: false, handlers: undefined };
  const claim = (event: DragEvent) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    event.stopPropagation();
    setOver(event.type === "dragover");
    const [file] = event.type === "drop" ? event.dataTransfer.files : [];
    if (file) void send(file, { node: id, input: field.input });
  };
  return { isOver, handlers: { onDragOver: claim, onDrop: claim, onDragLeave: () => setOver(false) } };
}
