import { Link } from "@tanstack/react-router";
import type { ReactNode } from "react";
import { PageBar } from "../shell/PageBar.tsx";
import { Canvas } from "./canvas/Canvas.tsx";
import { BackendPicker } from "./check/BackendPicker.tsx";
import { Commands } from "./commands/Commands.tsx";
import { SidePanel } from "./panel/SidePanel.tsx";
import { RunButton } from "./run/RunButton.tsx";
import { useEditorState } from "./store/use-editor.ts";

interface WorkspaceProps {
  badges?: ReactNode;
  actions?: ReactNode;
  /** Shown across the page, below the bar. */
  banner?: ReactNode;
}

/** The editor's page: a bar, the canvas and a side panel. */
export function Workspace({ badges, actions, banner }: WorkspaceProps) {
  const title = useEditorState(({ template }) => template.title);
  return (
    <div className="flex flex-col lg:h-[calc(100dvh-3rem)]">
      <PageBar title={title} parent={<Link to="/">Templates</Link>} badges={badges}>
        <BackendPicker />
        <RunButton />
        {actions}
      </PageBar>
      {banner}
      <div className="flex min-h-0 flex-1 flex-col lg:flex-row">
        <Canvas />
        <SidePanel />
      </div>
      <Commands />
    </div>
  );
}
