import clsx from "clsx";
import { type ReactNode, type UIEvent, useLayoutEffect, useRef, useState } from "react";
import type { Picture } from "./list-pairs.ts";

/** Under this many pixels a side, a picture is enlarged with its pixels kept square. */
const SMALL_SIDE = 256;

interface FrameProps {
  /** Gives it its shape. */
  picture: Picture;
  zoom: number;
  children: ReactNode;
}

/** A window of a picture's shape, as large as `--stage` allows. Zoomed, it scrolls together with the others of its stage. */
export function Frame({ picture: { width, height }, zoom, children }: FrameProps) {
  const frame = useRef<HTMLDivElement>(null);
  const middle = useRef({ x: 0.5, y: 0.5 });
  // biome-ignore lint/correctness/useExhaustiveDependencies: `zoom` says when
  useLayoutEffect(() => {
    const box = frame.current;
    const { x, y } = middle.current;
    box?.scrollTo(x * box.scrollWidth - box.clientWidth / 2, y * box.scrollHeight - box.clientHeight / 2);
  }, [zoom]);
  const onScroll = ({ currentTarget: box }: UIEvent<HTMLElement>) => {
    const x = (box.scrollLeft + box.clientWidth / 2) / box.scrollWidth;
    const y = (box.scrollTop + box.clientHeight / 2) / box.scrollHeight;
    middle.current = { x, y };
    for (const other of box.closest("[data-stage]")?.querySelectorAll("[data-frame]") ?? []) {
      const [left, top] = [
        x * other.scrollWidth - other.clientWidth / 2,
        y * other.scrollHeight - other.clientHeight / 2,
      ];
      if (Math.hypot(left - other.scrollLeft, top - other.scrollTop) > 2) other.scrollTo(left, top);
    }
  };
  return (
    <div
      ref={frame}
      data-frame
      tabIndex={zoom > 1 ? 0 : undefined}
      onScroll={onScroll}
      style={{ width: `min(100%, calc(var(--stage) * ${width / height}))`, aspectRatio: width / height }}
      className={clsx("relative mx-auto rounded-md shadow-card", zoom > 1 && "overflow-auto")}
    >
      <div
        style={{
          width: `${zoom * 100}%`,
          height: `${zoom * 100}%`,
          imageRendering: zoom > 2 || Math.max(width, height) < SMALL_SIDE * zoom ? "pixelated" : undefined,
        }}
        className="absolute select-none"
      >
        {children}
      </div>
    </div>
  );
}

/** A picture that fills a frame, on a checkerboard. One of another shape is fitted inside. */
export function Layer({ src, alt, className }: { src: string; alt: string; className?: string }) {
  const [broken, setBroken] = useState<string>();
  const [loaded, setLoaded] = useState<string>();
  if (broken === src)
    return <p className="linen absolute inset-0 grid place-items-center p-4 text-soft">{alt} could not be loaded.</p>;
  return (
    <img
      src={src}
      alt={alt}
      draggable={false}
      loading="lazy"
      onError={() => setBroken(src)}
      onLoad={() => setLoaded(src)}
      className={clsx(
        "absolute inset-0 size-full rounded-md object-contain",
        // A bare checkerboard would pass for a transparent picture.
        loaded === src ? "checkerboard" : "bg-wash",
        className,
      )}
    />
  );
}
