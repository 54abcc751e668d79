import { useNavigate, useSearch } from "@tanstack/react-router";
import { useEffect } from "react";
import { formatPath, parsePath } from "../../graph/scope.ts";
import type { Editor } from "../store/editor.ts";

/** Keeps the open subgraph and the URL's `inside` in step, both ways, and goes to the URL's `node`. */
export function usePlaceInUrl(editor: Editor): void {
  const { ref, inside, node } = useSearch({ from: "/app/templates/$id/edit" });
  const navigate = useNavigate({ from: "/templates/$id/edit" });

  useEffect(() => {
    if (node === undefined) editor.enter(parsePath(inside));
    else editor.reveal(node);
    let shown = formatPath(editor.state.path);
    return editor.store.subscribe(({ path }, before) => {
      if (path === before.path || formatPath(path) === shown) return;
      shown = formatPath(path);
      void navigate({ search: { ref, inside: shown }, resetScroll: false });
    });
  }, [editor, ref, inside, node, navigate]);
}
