import { mediaKind } from "./media-kind.ts";
import type { RunOutput } from "./run.ts";
import { Thumbnail } from "./Thumbnail.tsx";

/** A thumbnail that is not cropped, so that a banner reads as a banner. It fills a square parent. */
export function WholePicture({ file, pixels }: { file: RunOutput; pixels: number }) {
  const { width, height } = file;
  if (!width || !height || mediaKind(file.contentType) !== "image") return <Thumbnail file={file} pixels={pixels} />;
  const share = (side: number) => `${(100 * side) / Math.max(width, height)}%`;
  return (
    <span className="linen relative block size-full">
      <span className="absolute inset-0 m-auto" style={{ width: share(width), height: share(height) }}>
        <Thumbnail file={file} pixels={pixels} />
      </span>
    </span>
  );
}
