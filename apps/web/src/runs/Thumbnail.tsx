import { AudioLines, File, FileText, Film, ImageOff } from "lucide-react";
import { useState } from "react";
import { mediaKind } from "./media-kind.ts";

const ICONS = { image: ImageOff, video: Film, audio: AudioLines, text: FileText, other: File };

interface ThumbnailProps {
  file: { url: string; contentType: string };
  /** The longest side to ask the server for. */
  pixels: number;
}

/** Fills its parent with a small picture of a file, or with an icon where there can be none. */
export function Thumbnail({ file: { url, contentType }, pixels }: ThumbnailProps) {
  const [broken, setBroken] = useState<string>();
  const kind = mediaKind(contentType);
  const shared = { onError: () => setBroken(url), className: "checkerboard size-full object-cover" };
  if (broken !== url && kind === "image") {
    return <img {...shared} src={`${url}?thumbnail=${pixels}`} alt="" loading="lazy" decoding="async" />;
  }
  if (broken !== url && kind === "video")
    return <video {...shared} src={url} muted playsInline preload="metadata" tabIndex={-1} />;
  const Icon = ICONS[kind];
  return (
    <span className="linen grid size-full place-items-center text-faint">
      <Icon className="size-1/3 max-h-8 max-w-8" />
    </span>
  );
}
