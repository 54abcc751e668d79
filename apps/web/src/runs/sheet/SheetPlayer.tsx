import { Crosshair, Grid3x3, Pause, Play, StepBack, StepForward } from "lucide-react";
import { useState } from "react";
import { IconButton } from "../../design/Button.tsx";
import { Select } from "../../design/Select.tsx";
import { fitStyle } from "../fit-style.ts";
import { PRESSED } from "../pressed.ts";
import type { Atlas } from "./atlas.ts";
import { FrameView } from "./FrameView.tsx";
import { usePlayback } from "./use-playback.ts";

interface SheetPlayerProps {
  /** From `readAtlas`. */
  atlas: Atlas;
  /** Of the atlas's picture. A `data:` or `blob:` URL will do. */
  url: string;
  name: string;
  isPixelArt?: boolean;
}

const SPEEDS = [0.25, 0.5, 1, 2];

/** Plays a sprite sheet from its atlas, or shows the atlas itself. It fills its parent, which must have a height. */
export function SheetPlayer({ atlas, url, name, isPixelArt }: SheetPlayerProps) {
  const { index, isPlaying, speed, setSpeed, toggle, step } = usePlayback(atlas);
  const [showsPivot, setShowsPivot] = useState(false);
  const [showsAtlas, setShowsAtlas] = useState(false);
  const frame = atlas.frames[index] ?? atlas.frames[0];
  return (
    <div className="flex size-full flex-col items-center gap-3">
      <div className="flex w-full flex-1 items-center justify-center [container-type:size]">
        {showsAtlas ? (
          <AtlasView {...{ atlas, url, name, isPixelArt, index }} />
        ) : (
          <FrameView {...{ url, frame, isPixelArt, showsPivot }} label={`Animation ${name}`} />
        )}
      </div>
      <fieldset aria-label="Player" className="card flex min-w-0 flex-wrap items-center justify-center p-1">
        <IconButton label="Previous frame" icon={StepBack} onClick={() => step(-1)} />
        <IconButton label={isPlaying ? "Pause" : "Play"} icon={isPlaying ? Pause : Play} onClick={toggle} />
        <IconButton label="Next frame" icon={StepForward} onClick={() => step(1)} />
        <span aria-live={isPlaying ? "off" : "polite"} className="w-12 text-center text-soft text-xs tabular-nums">
          {index + 1} / {atlas.frames.length}
        </span>
        <span className="flex items-center">
          <Select
            aria-label="Speed"
            className="mr-1 w-22"
            value={speed}
            onChange={({ target }) => setSpeed(Number(target.value))}
          >
            {SPEEDS.map((each) => (
              <option key={each} value={each}>
                {Number((atlas.fps * each).toFixed(2))} fps
              </option>
            ))}
          </Select>
          <IconButton
            label="Show the pivot"
            icon={Crosshair}
            aria-pressed={showsPivot}
            disabled={!frame.pivot || showsAtlas}
            className={PRESSED}
            onClick={() => setShowsPivot(!showsPivot)}
          />
          <IconButton
            label="Show the atlas"
            icon={Grid3x3}
            aria-pressed={showsAtlas}
            className={PRESSED}
            onClick={() => setShowsAtlas(!showsAtlas)}
          />
        </span>
      </fieldset>
    </div>
  );
}

function AtlasView({ atlas: { size, frames }, url, name, isPixelArt, index }: SheetPlayerProps & { index: number }) {
  return (
    <div className="checkerboard relative shadow-float" style={fitStyle({ width: size.w, height: size.h }, isPixelArt)}>
      <img src={url} alt={`Atlas ${name}`} className="absolute size-full" />
      <svg aria-hidden="true" viewBox={`0 0 ${size.w} ${size.h}`} className="absolute size-full overflow-visible">
        {[...frames.entries()].map(([at, { frame, rotated }]) => (
          <rect
            key={at}
            x={frame.x}
            y={frame.y}
            width={rotated ? frame.h : frame.w}
            height={rotated ? frame.w : frame.h}
            fill="none"
            vectorEffect="non-scaling-stroke"
            className={at === index ? "stroke-2 stroke-accent" : "stroke-faint/40"}
          />
        ))}
      </svg>
    </div>
  );
}
