import { useEffect, useEffectEvent, useRef, useState } from "react";
import type { RunOutput } from "../run.ts";

/** A 3D output to turn and zoom. The renderer is fetched only now. */
export function ModelView({ output: { url, contentType, name }, onError }: { output: RunOutput; onError: () => void }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [isReady, setReady] = useState(false);
  const fail = useEffectEvent(onError);
  useEffect(() => {
    const showing = new AbortController();
    import("./stage-model.ts")
      .then(({ showModel }) => canvas.current && showModel(canvas.current, { url, contentType }, showing.signal))
      .then(() => setReady(true), fail);
    return () => showing.abort();
  }, [url, contentType]);
  return (
    <div className="relative h-[100cqh] w-full">
      <canvas
        ref={canvas}
        tabIndex={0}
        aria-label={`Output ${name}, in 3D. Arrow keys turn it.`}
        aria-busy={!isReady}
        className="size-full cursor-grab rounded-lg active:cursor-grabbing"
      />
      <p className="pointer-events-none absolute inset-x-0 bottom-1 text-center text-faint text-xs">
        {isReady ? "Drag to turn, scroll to zoom" : "Loading the model…"}
      </p>
    </div>
  );
}
