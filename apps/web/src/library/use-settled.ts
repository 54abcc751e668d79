import { useEffect, useState } from "react";

const SETTLE_MS = 200;

/** A text once typing has paused. A search for a rare word reads every run, so one for each keystroke would queue up. */
export function useSettled(text: string | undefined): string | undefined {
  const [settled, setSettled] = useState(text);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(text), SETTLE_MS);
    return () => clearTimeout(timer);
  }, [text]);
  return text && settled;
}
