import { useShallow } from "zustand/react/shallow";
import { Breadcrumbs } from "../../graph/Breadcrumbs.tsx";
import { openScope } from "../../graph/scope.ts";
import { useEditor, useEditorState } from "../store/use-editor.ts";

/** The way out of the open subgraph. */
export function Trail() {
  const editor = useEditor();
  const titles = useEditorState(useShallow(({ template, path }) => openScope(template.graph, path).titles));
  const leave = (depth: number) => {
    editor.enter(editor.state.path.slice(0, depth));
    editor.stage?.focus();
  };
  return <Breadcrumbs titles={titles} onLeave={leave} className="card rounded-lg border-edge p-0.5 shadow-float" />;
}
