import type { Catalog } from "@gesso/graph-core";
import { useQuery } from "@tanstack/react-query";
import { useMemo } from "react";
import { useTRPC } from "../../../shell/api.ts";
import { useEditorState } from "../../store/use-editor.ts";
import { classEntries, type Entry, subgraphEntries } from "./entries.ts";

const known = new WeakMap<Catalog, { own: Catalog | undefined; classes: Entry[] }>();

/** All that can be added to the open canvas, and a word on the backend's blueprints if they are missing from it. */
export function useEntries(): { entries: Entry[]; caveat: string | undefined } {
  const trpc = useTRPC();
  const catalog = useEditorState((state) => state.catalog);
  const graph = useEditorState(({ template }) => template.graph);
  const path = useEditorState((state) => state.path);
  const backend = useEditorState((state) => state.backend);
  const name = backend?.name ?? "";
  const enabled = backend !== undefined && !backend.isSandbox;
  const blueprints = useQuery(
    trpc.backends.blueprints.queryOptions({ name }, { enabled, staleTime: 300_000, retry: false }),
  );
  const own = backend?.catalog;
  const entries = useMemo(() => {
    const last = known.get(catalog);
    const classes = last && last.own === own ? last.classes : classEntries(catalog, own);
    known.set(catalog, { own, classes });
    const listed = (blueprints.data ?? []).map(
      ({ id, name: title, category = "blueprints", description, inputs, outputs }): Entry => ({
        kind: "blueprint",
        id,
        title,
        category,
        description,
        sockets: { inputs, outputs },
      }),
    );
    return [...classes, ...subgraphEntries(graph, path), ...listed];
  }, [catalog, own, graph, path, blueprints.data]);
  const caveat = blueprints.isError
    ? `${name} did not list its blueprints.`
    : blueprints.isLoading
      ? `Asking ${name} for its blueprints…`
      : undefined;
  return { entries, caveat };
}
