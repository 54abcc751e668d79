import { useQuery } from "@tanstack/react-query";
import { useParams, useSearch } from "@tanstack/react-router";
import { useState } from "react";
import { parsePath } from "../graph/scope.ts";
import { type Answers, useTRPCClient } from "../shell/api.ts";
import { ErrorState } from "../shell/ErrorState.tsx";
import { SplitSkeleton } from "../shell/Split.tsx";
import { openingQuery } from "./draft/opening-query.ts";
import { usePlaceInUrl } from "./draft/use-place-in-url.ts";
import { Editor } from "./store/editor.ts";
import { EditorContext } from "./store/use-editor.ts";
import { Workspace } from "./Workspace.tsx";

/** The node editor, on the caller's draft of a branch. */
export function EditPage() {
  const { id } = useParams({ from: "/app/templates/$id/edit" });
  const { ref, inside } = useSearch({ from: "/app/templates/$id/edit" });
  const query = useQuery(openingQuery(useTRPCClient(), { id, ref }));
  if (query.data) return <Opened key={`${id}@${ref}`} draft={query.data} inside={inside} />;
  return query.error ? <ErrorState error={query.error} onRetry={query.refetch} /> : <SplitSkeleton panel="right" />;
}

function Opened({ draft, inside }: { draft: Answers["drafts"]["open"]; inside: string | undefined }) {
  const [editor] = useState(
    () => new Editor({ template: draft.template, catalog: draft.catalog, path: parsePath(inside) }),
  );
  usePlaceInUrl(editor);
  return (
    <EditorContext value={editor}>
      <Workspace />
    </EditorContext>
  );
}
