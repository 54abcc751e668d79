import { type Canvas, type Graph, getOwn } from "@gesso/graph-core";
import { Places } from "@gesso/templates/edit";
import { useStore } from "zustand";
import { createStore } from "zustand/vanilla";
import { useEditor } from "../store/use-editor.ts";
import { perEditor } from "./per-editor.ts";

/** An editor's graph as of its last change of meaning or of a title. Dragging a node wakes none of its watchers. */
export const meaningOf = perEditor((editor) => {
  const store = createStore(() => ({ places: new Places(editor.state.template.graph, editor.state.catalog) }));
  editor.store.subscribe(({ template: { graph }, catalog }, old) => {
    if (catalog !== old.catalog || !sameMeaning(graph, old.template.graph))
      store.setState({ places: new Places(graph, catalog) });
  });
  return store;
});

/** The draft's nodes and widgets, to look things up in. Their positions may be out of date. */
export function usePlaces(): Places {
  return useStore(meaningOf(useEditor()), ({ places }) => places);
}

function sameMeaning(a: Graph, b: Graph): boolean {
  if (a === b) return true;
  if (!sameCanvas(a, b) || Object.keys(a.subgraphs).length !== Object.keys(b.subgraphs).length) return false;
  return Object.entries(a.subgraphs).every(([id, mine]) => {
    const other = getOwn(b.subgraphs, id);
    const sameRim = other?.name === mine.name && other.inputs === mine.inputs && other.outputs === mine.outputs;
    return sameRim && sameCanvas(mine, other);
  });
}

function sameCanvas(a: Canvas, b: Canvas): boolean {
  if (a.nodes !== b.nodes) return false;
  const [mine, others] = [a.layout.nodes, b.layout.nodes];
  return mine === others || Object.keys(mine).every((id) => getOwn(mine, id)?.title === getOwn(others, id)?.title);
}
