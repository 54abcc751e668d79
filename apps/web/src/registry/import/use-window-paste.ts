import { useEffect, useEffectEvent } from "react";

/** Takes what is pasted outside any field or dialog. */
export function useWindowPaste(isOn: boolean, onPaste: (clipboard: DataTransfer) => void): void {
  const deliver = useEffectEvent(onPaste);

  useEffect(() => {
    if (!isOn) return;
    const listener = (event: ClipboardEvent) => {
      const isInField = event.target instanceof Element && event.target.closest("input, textarea, [contenteditable]");
      if (isInField || document.querySelector("[role=dialog]") || !event.clipboardData) return;
      event.preventDefault();
      deliver(event.clipboardData);
    };
    window.addEventListener("paste", listener);
    return () => window.removeEventListener("paste", listener);
  }, [isOn]);
}
