import type { OutputPair } from "@gesso/api";
import { ZoomIn, ZoomOut } from "lucide-react";
import { IconButton } from "../../design/Button.tsx";
import { Segmented } from "../../design/Segmented.tsx";
import { isPicture } from "./list-pairs.ts";

const MODES = [
  { value: "side", label: "Side by side" },
  { value: "slider", label: "Slider" },
  { value: "blink", label: "Blink" },
  { value: "difference", label: "Difference" },
];
const ZOOMS = [1, 2, 4, 8];

/** A way of comparing pictures, and how far they are enlarged. */
export interface PictureView {
  mode: string;
  zoom: number;
}

/** How a URL says that pictures are to be compared. */
export function readPictureView({ mode, zoom }: { mode?: string; zoom?: string }): PictureView {
  return {
    mode: MODES.find(({ value }) => value === mode)?.value ?? "side",
    zoom: ZOOMS.find((each) => String(each) === zoom) ?? 1,
  };
}

interface ViewControlsProps {
  files: (OutputPair | undefined)[];
  view: PictureView;
  /** Gets what is to change in the URL. */
  onChange: (change: { mode?: string; zoom?: string }) => void;
  withZoom?: boolean;
}

/** The way of comparing and the zoom, as far as these pairs have pictures for them. */
export function ViewControls({ files, view: { mode, zoom }, onChange: go, withZoom }: ViewControlsProps) {
  const counts = files.map((pair) => [pair?.before, pair?.after].filter(isPicture).length);
  const zoomTo = (to: number) => ZOOMS.includes(to) && go({ zoom: to === 1 ? undefined : String(to) });
  return (
    <>
      {counts.includes(2) && (
        <Segmented
          label="Way of comparing"
          value={mode}
          choices={MODES}
          onChange={(value) => go({ mode: value === "side" ? undefined : value })}
        />
      )}
      {withZoom && counts.some(Boolean) && (
        <div className="flex items-center">
          <IconButton label="Zoom out" icon={ZoomOut} aria-disabled={zoom === 1} onClick={() => zoomTo(zoom / 2)} />
          <span role="status" className="w-6 text-center text-soft text-xs tabular-nums">
            {zoom === 1 ? "Fit" : `${zoom}×`}
          </span>
          <IconButton label="Zoom in" icon={ZoomIn} aria-disabled={zoom === 8} onClick={() => zoomTo(zoom * 2)} />
        </div>
      )}
    </>
  );
}
