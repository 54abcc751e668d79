import { useEffect, useRef } from "react";

/** When one step of a merge gives way to another, the focus goes to the new one's heading, and not to nowhere. */
export function useStepFocus(step: string | undefined): void {
  const last = useRef(step);
  useEffect(() => {
    if (last.current !== undefined && last.current !== step) {
      document.querySelector<HTMLElement>("[data-step]")?.focus({ preventScroll: true });
      window.scrollTo(0, 0);
    }
    last.current = step;
  }, [step]);
}
