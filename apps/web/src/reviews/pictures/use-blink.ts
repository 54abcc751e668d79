import { useEffect, useState } from "react";
import type { Era } from "../../diff/comparison.ts";

const BEAT_MS = 650;

const other = (era: Era): Era => (era === "before" ? "after" : "before");

/** Which side shows while two take turns. For someone who wants less motion it starts paused. */
export function useBlink(isOn: boolean) {
  const [era, setEra] = useState<Era>("after");
  const [isPlaying, setPlaying] = useState(() => !matchMedia("(prefers-reduced-motion: reduce)").matches);
  useEffect(() => {
    if (!isOn || !isPlaying) return;
    const timer = setInterval(() => setEra(other), BEAT_MS);
    return () => clearInterval(timer);
  }, [isOn, isPlaying]);
  const step = (to = other(era)) => {
    setPlaying(false);
    setEra(to);
  };
  return { era, isPlaying, setPlaying, step };
}
