import type { OutputPair } from "@gesso/api";
import { Pause, Play } from "lucide-react";
import type { KeyboardEvent, ReactNode } from "react";
import { Button } from "../../design/Button.tsx";
import type { Era } from "../../diff/comparison.ts";
import { Frame, Layer } from "./Frame.tsx";
import type { Picture } from "./list-pairs.ts";
import { useBlink } from "./use-blink.ts";
import { Wipe } from "./Wipe.tsx";

interface OverlaidProps {
  files: OutputPair | undefined;
  /** Says which side a picture is. */
  label: (era: Era) => ReactNode;
  before: Picture;
  after: Picture;
  mode: string;
  zoom: number;
  /** The pins. */
  children?: ReactNode;
}

/** Two pictures in one frame: under a slider, blinking, or as a map of where they differ. */
export function Overlaid({ files, label, before, after, mode, zoom, children }: OverlaidProps) {
  const blink = useBlink(mode === "blink");
  const { difference, likeness } = files ?? {};
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.key !== "ArrowLeft" && event.key !== "ArrowRight") return;
    event.preventDefault();
    blink.step(event.key === "ArrowLeft" ? "before" : "after");
  };
  return (
    <div className="mx-auto" style={{ width: `min(100%, max(20rem, var(--stage) * ${after.width / after.height}))` }}>
      <div className="mb-1.5 flex h-6 items-center justify-between gap-3">
        {mode === "slider" && (
          <>
            {label("before")}
            {label("after")}
          </>
        )}
        {mode === "blink" && (
          <>
            {label(blink.era)}
            <Button
              size="sm"
              variant="ghost"
              icon={blink.isPlaying ? Pause : Play}
              onClick={() => blink.setPlaying(!blink.isPlaying)}
              onKeyDown={onKeyDown}
            >
              {blink.isPlaying ? "Pause" : "Play"}
            </Button>
          </>
        )}
        {mode === "difference" && (
          <p className="truncate text-soft text-xs">
            <span className="mr-1.5 font-semibold text-ink">Difference</span>
            {likeness?.identical ? "No pixel differs" : "Bright where they differ"}
          </p>
        )}
      </div>
      <Frame picture={after} zoom={zoom}>
        {mode === "slider" && <Wipe before={before.url} after={after.url} isZoomed={zoom > 1} />}
        {mode === "blink" && (
          <button
            type="button"
            aria-label={`Showing ${blink.era}. Show the other`}
            title="Click, or press ← and →, to step"
            onClick={() => blink.step()}
            onKeyDown={onKeyDown}
            className="absolute inset-0 rounded-md"
          >
            <Layer src={before.url} alt="Before" />
            <Layer src={after.url} alt="After" className={blink.era === "after" ? undefined : "opacity-0"} />
          </button>
        )}
        {mode === "difference" &&
          (difference ? (
            <Layer src={difference} alt="Map of the differences" />
          ) : (
            <p className="linen absolute inset-0 grid place-items-center rounded-md p-4 text-center text-soft">
              {likeness?.identical ? "The same, pixel for pixel." : "These two could not be compared pixel by pixel."}
            </p>
          ))}
        {children}
      </Frame>
    </div>
  );
}
