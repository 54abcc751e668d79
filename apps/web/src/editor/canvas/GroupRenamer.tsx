import { useEditor, useEditorState } from "../store/use-editor.ts";
import { toPixel } from "./camera.ts";
import { RenameField } from "./RenameField.tsx";
import { useStageState } from "./use-stage.ts";

/** The field in which a group is renamed. A group is only painted, so it has no element to hold one. */
export function GroupRenamer() {
  const editor = useEditor();
  const group = useEditorState(({ overlay }) =>
    overlay?.kind === "rename" && overlay.subject.kind === "group" ? overlay.subject.group : undefined,
  );
  const box = useStageState(({ scene }) => (group === undefined ? undefined : scene.groups[group]));
  const camera = useStageState((state) => box && state.camera);
  if (group === undefined || !box || !camera) return null;
  const { x, y } = toPixel(camera, box);
  return (
    <RenameField
      title={box.title}
      className="absolute z-10 h-7 text-base"
      style={{
        left: Math.max(x, 0) + 4,
        top: Math.max(y, 0) + 3,
        width: Math.min(Math.max(box.width * camera.zoom - 8, 160), 360),
      }}
      onRename={(title) => editor.apply({ type: "renameGroup", group, title })}
    />
  );
}
