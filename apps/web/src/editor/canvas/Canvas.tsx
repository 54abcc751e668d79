import { useLayoutEffect, useRef, useState } from "react";
import "../../graph/canvas.css";
import { Toolbar } from "../commands/Toolbar.tsx";
import { listen } from "../gestures/listen.ts";
import { Palette } from "../paint/palette.ts";
import { useEditor } from "../store/use-editor.ts";
import { BlankCanvas } from "./BlankCanvas.tsx";
import { CanvasStage } from "./canvas-stage.ts";
import "./editor.css";
import { Flow } from "./Flow.tsx";
import { GroupRenamer } from "./GroupRenamer.tsx";
import { InHand } from "./InHand.tsx";
import { keepDrawn } from "./keep-drawn.ts";
import { Navigator } from "./Navigator.tsx";
import { NoticeToast } from "./NoticeToast.tsx";
import { Trail } from "./Trail.tsx";
import { StageContext } from "./use-stage.ts";

/** The open canvas: a painted layer with all of it, React Flow's elements for the nodes at hand, and what floats on top. */
export function Canvas() {
  const editor = useEditor();
  const [stage] = useState(() => new CanvasStage(editor));
  const [palette] = useState(() => new Palette());
  const surface = useRef<HTMLDivElement>(null);
  const backdrop = useRef<HTMLCanvasElement>(null);

  useLayoutEffect(() => {
    if (!surface.current || !backdrop.current) return;
    editor.stage = stage;
    stage.element = surface.current;
    const stops = [stage.follow(), keepDrawn(stage, backdrop.current, palette), listen(stage, surface.current)];
    if (document.activeElement === document.body) stage.focus();
    return () => {
      editor.stage = undefined;
      for (const stop of stops) stop();
    };
  }, [editor, stage, palette]);

  return (
    <StageContext value={stage}>
      <div className="relative min-h-[65dvh] min-w-0 flex-1 overflow-clip bg-sunken lg:min-h-0">
        <canvas ref={backdrop} className="absolute top-0 left-0 origin-top-left will-change-transform" />
        <div className="pointer-events-none absolute inset-x-3 top-3 z-10 flex flex-col items-start gap-2 *:pointer-events-auto">
          <Toolbar />
          <Trail />
        </div>
        <div
          ref={surface}
          role="application"
          aria-label="Canvas"
          // biome-ignore lint/a11y/noNoninteractiveTabindex: an application takes the keyboard
          tabIndex={0}
          className="editor-canvas absolute inset-0 select-none outline-none"
        >
          <Flow />
        </div>
        <InHand />
        <GroupRenamer />
        <BlankCanvas />
        <Navigator palette={palette} />
        <NoticeToast />
      </div>
    </StageContext>
  );
}
