import { Plus, Workflow } from "lucide-react";
import { Button } from "../../design/Button.tsx";
import { EmptyState } from "../../design/EmptyState.tsx";
import { useEditorState } from "../store/use-editor.ts";
import { useStage, useStageState } from "./use-stage.ts";

/** How to begin, on a canvas with nothing on it. */
export function BlankCanvas() {
  const stage = useStage();
  const isBlank = useStageState(({ scene }) => scene.nodes.size + scene.groups.length === 0);
  const isBusy = useEditorState(({ overlay }) => overlay !== undefined);
  if (!isBlank || isBusy) return null;
  const search = () => stage.editor.show({ overlay: { kind: "search", ...stage.pointer() } });
  return (
    <div className="pointer-events-none absolute inset-0 flex">
      <EmptyState
        icon={Workflow}
        title="A blank canvas"
        action={
          <Button icon={Plus} onClick={search} className="pointer-events-auto">
            Add the first node
          </Button>
        }
      >
        Double-click to add a node. Or paste nodes from ComfyUI, or drop a workflow or a picture that it made.
      </EmptyState>
    </div>
  );
}
