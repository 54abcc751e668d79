import { countInstances } from "@gesso/graph-core/edit";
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
  const uses = useEditorState(({ template, catalog, path }) =>
    path.length > 0 ? countInstances(template.graph, { catalog, path }) : 1,
  );
  if (titles.length === 0) return null;
  return (
    <div className="card flex flex-wrap items-center rounded-lg border-edge p-0.5 shadow-float">
      <Breadcrumbs titles={titles} onLeave={leave} />
      {uses > 1 && <p className="px-2 text-warn text-xs">Used in {uses} places, which all change with it</p>}
    </div>
  );
}
