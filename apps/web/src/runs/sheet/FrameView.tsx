import { useEffect, useRef, useState } from "react";
import { fitStyle } from "../fit-style.ts";
import type { Frame } from "./atlas.ts";

interface FrameViewProps {
  url: string;
  frame: Frame;
  label: string;
  isPixelArt: boolean | undefined;
  showsPivot: boolean;
}

const HAIR = "absolute bg-[#ff2d95] shadow-[0_0_0_1px_#ffffff80]";

/** One frame, cut from its atlas as an engine would cut it. The parent must be a size container. */
export function FrameView({ url, frame, label, isPixelArt, showsPivot }: FrameViewProps) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [image, setImage] = useState<HTMLImageElement>();
  const { w: width, h: height } = frame.sourceSize;
  useEffect(() => {
    const loading = new Image();
    loading.onload = () => setImage(loading);
    loading.src = url;
    return () => {
      loading.onload = null;
    };
  }, [url]);
  useEffect(() => {
    const context = canvas.current?.getContext("2d");
    if (context && image) drawFrame(context, image, frame);
  }, [image, frame]);

  return (
    <div className="checkerboard relative rounded-xs shadow-float" style={fitStyle({ width, height }, isPixelArt)}>
      <canvas ref={canvas} width={width} height={height} role="img" aria-label={label} className="absolute size-full" />
      {showsPivot && frame.pivot && (
        <>
          <span className={`${HAIR} inset-y-0 w-px`} style={{ left: `${frame.pivot.x * 100}%` }} />
          <span className={`${HAIR} inset-x-0 h-px`} style={{ top: `${frame.pivot.y * 100}%` }} />
        </>
      )}
    </div>
  );
}

function drawFrame(context: CanvasRenderingContext2D, image: HTMLImageElement, frame: Frame): void {
  const { x, y, w, h } = frame.frame;
  context.reset();
  context.translate(frame.spriteSourceSize.x, frame.spriteSourceSize.y);
  // TexturePacker turns a frame a quarter clockwise.
  if (frame.rotated) context.transform(0, -1, 1, 0, 0, h);
  const [across, down] = frame.rotated ? [h, w] : [w, h];
  context.drawImage(image, x, y, across, down, 0, 0, across, down);
}
