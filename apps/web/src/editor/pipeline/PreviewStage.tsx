import { useMemo } from "react";
import { formatBytes } from "../../design/format.ts";
import { fitStyle } from "../../runs/fit-style.ts";
import { readAtlas } from "../../runs/sheet/atlas.ts";
import { SheetPlayer } from "../../runs/sheet/SheetPlayer.tsx";
import type { Preview } from "./use-preview.ts";

type Made = Preview["outputs"][number];

/** The files that a pipeline made: pictures side by side, or a sheet that plays. */
export function PreviewStage({ files, isPixelArt }: { files: Made[]; isPixelArt: boolean }) {
  const described = files.find(({ contentType }) => contentType.startsWith("application/json"));
  const atlas = useMemo(
    () => described && readAtlas(JSON.parse(atob(described.url.replace(/^[^,]*,/, "")))),
    [described],
  );
  const [first] = files;
  if (atlas && first) {
    return (
      <figure className="flex min-h-0 flex-1 flex-col gap-2 p-6 pb-3">
        <div className="relative flex-1">
          <div className="absolute inset-0">
            <SheetPlayer atlas={atlas} url={first.url} name={first.name} isPixelArt={isPixelArt} />
          </div>
        </div>
        <Caption file={first} />
      </figure>
    );
  }
  return (
    <div className={`grid min-h-0 flex-1 auto-rows-fr gap-4 p-6 pb-3 ${files.length > 1 ? "grid-cols-2" : ""}`}>
      {files.map((file) => (
        <figure key={file.filename} className="flex min-w-0 flex-col gap-2">
          <div className="flex flex-1 items-center justify-center [container-type:size]">
            <img
              src={file.url}
              alt={`Preview of ${file.filename}`}
              className="checkerboard shadow-float"
              style={fitStyle({ width: file.width ?? 1, height: file.height ?? 1 }, isPixelArt)}
            />
          </div>
          <Caption file={file} />
        </figure>
      ))}
    </div>
  );
}

function Caption({ file: { filename, width, height, size } }: { file: Made }) {
  return (
    <figcaption className="truncate text-center text-soft text-xs tabular-nums">
      {filename} · {width} × {height} · {formatBytes(size)}
    </figcaption>
  );
}
