import { Map as MapIcon, Maximize, Minus, Plus } from "lucide-react";
import { useMemo, useState } from "react";
import { Button, IconButton } from "../../design/Button.tsx";
import { recall, remember } from "../../shell/remember.ts";
import type { Palette } from "../paint/palette.ts";
import { useCommands } from "../store/use-editor.ts";
import { Minimap } from "./Minimap.tsx";
import { useStage, useStageState } from "./use-stage.ts";

const STEP = 1.4;

/** The minimap, and the buttons that zoom. */
export function Navigator({ palette }: { palette: Palette }) {
  const stage = useStage();
  const [hasMap, setHasMap] = useState(() => recall("minimap") !== "hidden");
  const isBlank = useStageState(({ scene }) => scene.nodes.size === 0);
  const commands = useMemo(() => {
    const run = () => {
      remember("minimap", hasMap ? "hidden" : undefined);
      setHasMap(!hasMap);
    };
    return [
      {
        id: "minimap",
        label: `${hasMap ? "Hide" : "Show"} the minimap`,
        group: "View",
        icon: MapIcon,
        keys: ["Alt+Shift+M"],
        run,
      },
    ];
  }, [hasMap]);
  useCommands(commands);
  return (
    <div className="card absolute right-3 bottom-3 z-10 overflow-clip rounded-lg border-edge shadow-float">
      {hasMap && !isBlank && <Minimap palette={palette} />}
      <div className="flex justify-between p-0.5">
        <IconButton label="Zoom out" icon={Minus} onClick={() => stage.zoomBy(1 / STEP)} />
        <ZoomLevel />
        <IconButton label="Zoom in" icon={Plus} onClick={() => stage.zoomBy(STEP)} />
        <IconButton label="Fit the graph" icon={Maximize} onClick={() => stage.frame()} />
        <IconButton
          label="Minimap"
          icon={MapIcon}
          aria-pressed={hasMap}
          onClick={commands[0]?.run}
          className="aria-pressed:text-accent max-sm:hidden"
        />
      </div>
    </div>
  );
}

function ZoomLevel() {
  const stage = useStage();
  const percent = useStageState(({ camera }) => Math.round(camera.zoom * 100));
  return (
    <Button
      variant="ghost"
      title="Zoom to 100%"
      onClick={() => stage.zoomBy(1 / stage.state.camera.zoom)}
      className="w-12 text-xs tabular-nums"
    >
      {percent}%
    </Button>
  );
}
