import { useQuery, useQueryClient } from "@tanstack/react-query";
import { useNavigate, useParams, useSearch } from "@tanstack/react-router";
import { useEffect, useEffectEvent, useState } from "react";
import { parsePath } from "../graph/scope.ts";
import { useTRPC, useTRPCClient } from "../shell/api.ts";
import { ErrorState } from "../shell/ErrorState.tsx";
import { SplitSkeleton } from "../shell/Split.tsx";
import { watchMarks } from "./check/watch-marks.ts";
import { RoundTripBanner } from "./comfy/RoundTripBanner.tsx";
import { CommitButton } from "./commit/CommitButton.tsx";
import { DraftBadges } from "./draft/DraftBadges.tsx";
import { DraftBanner } from "./draft/DraftBanner.tsx";
import { DraftMenu } from "./draft/DraftMenu.tsx";
import type { DraftState, OpenDraft } from "./draft/draft-state.ts";
import { DraftSync } from "./draft/draft-sync.ts";
import { driveSync } from "./draft/drive-sync.ts";
import { openingQuery } from "./draft/opening-query.ts";
import { callRoll } from "./draft/roll-call.ts";
import { openUnsent } from "./draft/unsent.ts";
import { DraftContext } from "./draft/use-draft.ts";
import { usePlaceInUrl } from "./draft/use-place-in-url.ts";
import { Editor } from "./store/editor.ts";
import { EditorContext } from "./store/use-editor.ts";
import { Workspace } from "./Workspace.tsx";

type Address = { id: string; ref: string | undefined };

/** The node editor, on the caller's draft of a branch. */
export function EditPage() {
  const { id } = useParams({ from: "/app/templates/$id/edit" });
  const { ref, inside, node } = useSearch({ from: "/app/templates/$id/edit" });
  const navigate = useNavigate();
  // A commit can take the draft to another branch. The URL follows, and the editor stays open.
  const [visit, setVisit] = useState<{ opened: Address; moved?: Address; count: number }>({
    opened: { id, ref },
    count: 0,
  });
  const [seen, setSeen] = useState<Address>({ id, ref });
  if (seen.id !== id || seen.ref !== ref) {
    setSeen({ id, ref });
    if (visit.moved?.id !== id || visit.moved?.ref !== ref) setVisit({ opened: { id, ref }, count: visit.count + 1 });
  }
  const follow = (draft: DraftState) => {
    const isPlain = ref === undefined && draft.branch === "main";
    if (draft.id === id && (draft.branch === ref || isPlain)) return;
    const search = { ref: draft.branch, inside, node };
    setVisit({ ...visit, moved: { id: draft.id, ref: draft.branch } });
    void navigate({ to: "/templates/$id/edit", params: { id: draft.id }, search, replace: true, resetScroll: false });
  };
  return <Opening key={visit.count} address={visit.opened} inside={inside} onMove={follow} />;
}

interface OpeningProps {
  address: Address;
  inside: string | undefined;
  onMove: (draft: DraftState) => void;
}

function Opening(props: OpeningProps) {
  const queryClient = useQueryClient();
  const client = useTRPCClient();
  const [options] = useState(() => openingQuery(client, props.address));
  const query = useQuery(options);
  useEffect(() => () => queryClient.removeQueries({ queryKey: options.queryKey }), [queryClient, options]);
  const [draft, setDraft] = useState(query.data);
  if (query.data && !draft) setDraft(query.data);
  if (draft) return <Opened {...props} draft={draft} />;
  return query.error ? <ErrorState error={query.error} onRetry={query.refetch} /> : <SplitSkeleton panel="right" />;
}

function Opened({ address, inside, onMove, draft }: OpeningProps & { draft: OpenDraft }) {
  const { drafts } = useTRPCClient();
  const user = useQueryClient().getQueryData(useTRPC().access.me.queryKey())?.id ?? "";
  const [{ editor, sync, workspace }] = useState(() => {
    const editor = new Editor({ template: draft.template, catalog: draft.catalog, path: parsePath(inside) });
    // Marked once now, so that the first scene need not be made twice.
    watchMarks(editor)();
    const sync = new DraftSync(address.id, draft, { editor, drafts, user, callRoll, unsent: openUnsent() });
    const actions = (
      <>
        <CommitButton />
        <DraftMenu />
      </>
    );
    const banner = (
      <>
        <DraftBanner />
        <RoundTripBanner />
      </>
    );
    // One element for good, so that a change of URL redraws none of it.
    return { editor, sync, workspace: <Workspace badges={<DraftBadges />} actions={actions} banner={banner} /> };
  });
  useEffect(() => driveSync(sync, editor), [sync, editor]);
  usePlaceInUrl(editor);
  const moved = useEffectEvent(onMove);
  useEffect(() => {
    moved(sync.state);
    return sync.store.subscribe((state) => moved(state));
  }, [sync]);
  return (
    <EditorContext value={editor}>
      <DraftContext value={sync}>{workspace}</DraftContext>
    </EditorContext>
  );
}
