import { useEffect, useEffectEvent, useState } from "react";

/**
 * Takes files dropped anywhere, except where a field has claimed the drop. Returns whether one is being held over.
 * A page that listens on the `body` hears a drop before the window does, and so keeps it from being imported.
 */
export function useWindowDrop(
  onFiles: (files: File[], at: { x: number; y: number }) => void,
  target: GlobalEventHandlers = window,
): boolean {
  const [isOver, setOver] = useState(false);
  const deliver = useEffectEvent(onFiles);

  useEffect(() => {
    const listening = new AbortController();
    const on = <Type extends keyof GlobalEventHandlersEventMap>(
      type: Type,
      listener: (event: GlobalEventHandlersEventMap[Type]) => void,
    ) => target.addEventListener(type, listener, { signal: listening.signal });
    // Chromium offers a picture dragged within the page as a file, and a slip of the mouse is not an import.
    let isFromPage = false;
    const holdsFiles = (event: DragEvent) => !isFromPage && event.dataTransfer?.types.includes("Files");

    on("dragstart", () => {
      isFromPage = true;
    });
    on("dragend", () => {
      isFromPage = false;
    });
    on("dragover", (event) => {
      if (!holdsFiles(event)) return;
      setOver(!event.defaultPrevented);
      event.preventDefault();
    });
    on("dragleave", (event) => {
      if (!event.relatedTarget) setOver(false);
    });
    on("drop", (event) => {
      setOver(false);
      if (!holdsFiles(event) || event.defaultPrevented) return;
      event.preventDefault();
      deliver([...(event.dataTransfer?.files ?? [])], { x: event.clientX, y: event.clientY });
    });
    return () => listening.abort();
  }, [target]);

  return isOver;
}
