import { AudioLines, Box, File, FileText, Film, ImageOff } from "lucide-react";
import { useState } from "react";
import { mediaKind } from "./media-kind.ts";
import { useGlimpse } from "./use-glimpse.ts";
import { Waveform } from "./Waveform.tsx";

const ICONS = { image: ImageOff, video: Film, audio: AudioLines, text: FileText, model: Box, other: File };

interface ThumbnailProps {
  file: { url: string; contentType: string; size?: number; width?: number | null; height?: number | null };
  /** The longest side to ask the server for. */
  pixels: number;
}

/** Fills its parent with a small picture of a file, or with an icon where there can be none. */
export function Thumbnail({ file, pixels }: ThumbnailProps) {
  const { url, contentType } = file;
  const glimpse = useGlimpse(file);
  const [broken, setBroken] = useState<string>();
  const kind = mediaKind(contentType);
  const shared = { onError: () => setBroken(url), className: "checkerboard size-full object-cover" };
  if (broken !== url && kind === "image") return <Picture {...{ file, pixels }} onError={shared.onError} />;
  if (broken !== url && kind === "video")
    return <video {...shared} src={url} muted playsInline preload="metadata" tabIndex={-1} />;
  if (glimpse && "picture" in glimpse)
    return <img src={glimpse.picture} alt="" className="linen size-full object-contain" />;
  if (glimpse && "peaks" in glimpse)
    return <Waveform peaks={glimpse.peaks} className="linen size-full px-[10%] text-accent" />;
  if (glimpse && pixels > 128) {
    return (
      <span className="wrap-anywhere block size-full overflow-hidden whitespace-pre-wrap bg-surface p-[8%] text-left text-soft text-xs">
        {glimpse.text}
      </span>
    );
  }
  const Icon = ICONS[kind];
  return (
    <span className="linen grid size-full place-items-center text-faint">
      <Icon className="size-1/3 max-h-8 max-w-8" />
    </span>
  );
}

function Picture({ file, pixels, onError }: ThumbnailProps & { onError: () => void }) {
  const [width, height] = [file.width ?? pixels, file.height ?? pixels];
  // A thumbnail is asked for at about twice its size on the page, so such a picture is enlarged, and must stay crisp.
  const isSmall = Math.max(width, height) <= pixels / 2;
  const image = (className: string, aspectRatio?: string) => (
    <img
      src={isSmall && file.contentType === "image/png" ? file.url : `${file.url}?thumbnail=${pixels}`}
      alt=""
      loading="lazy"
      decoding="async"
      onError={onError}
      style={{ aspectRatio, imageRendering: isSmall ? "pixelated" : undefined }}
      className={`checkerboard ${className}`}
    />
  );
  if (width <= 2 * height && height <= 2 * width) return image("size-full object-cover");
  // A crop would leave little of a banner or a strip of frames.
  return (
    <span className="linen relative block size-full">
      {image(`absolute inset-0 m-auto ${width > height ? "w-full" : "h-full"}`, `${width} / ${height}`)}
    </span>
  );
}
