import { useEffect, useState } from "react";
import type { Atlas } from "./atlas.ts";

/** Which frame of an atlas is on show. It starts playing, unless the user has asked for less motion. */
export function usePlayback({ frames: { length }, fps, loop }: Atlas) {
  const [count, setCount] = useState(0);
  const [wantsPlay, setWantsPlay] = useState(() => !matchMedia("(prefers-reduced-motion: reduce)").matches);
  const [speed, setSpeed] = useState(1);
  const index = count % length;
  const isOver = !loop && index === length - 1;
  const isPlaying = wantsPlay && !isOver && length > 1;

  useEffect(() => {
    if (!isPlaying) return;
    const next = (at: number) => (loop ? (at + 1) % length : Math.min(at + 1, length - 1));
    const timer = setInterval(() => setCount(next), 1000 / (fps * speed));
    return () => clearInterval(timer);
  }, [isPlaying, fps, speed, loop, length]);

  return {
    index,
    isPlaying,
    speed,
    setSpeed,
    toggle() {
      if (isOver) setCount(0);
      setWantsPlay(!isPlaying);
    },
    step(by: 1 | -1) {
      setWantsPlay(false);
      setCount((index + by + length) % length);
    },
  };
}
