import { useEffect, useEffectEvent } from "react";

/** While a field waits for a picture, one that is dropped anywhere on the page is meant for it, and not for import. */
export function usePictureDrop(isWaiting: boolean, onPicture: (file: File | undefined) => void): void {
  const deliver = useEffectEvent(onPicture);
  useEffect(() => {
    if (!isWaiting) return;
    const listening = new AbortController();
    const claim = (event: DragEvent) => {
      if (event.defaultPrevented || !event.dataTransfer?.items[0]?.type.startsWith("image/")) return;
      event.preventDefault();
      if (event.type === "drop") deliver(event.dataTransfer.files[0]);
    };
    // The document hears a drop after the fields and before the window, where imports listen.
    for (const type of ["dragover", "drop"] as const)
      document.addEventListener(type, claim, { signal: listening.signal });
    return () => listening.abort();
  }, [isWaiting]);
}
