import { useQuery } from "@tanstack/react-query";
import { SearchX } from "lucide-react";
import { useDeferredValue, useMemo, useState } from "react";
import { Button } from "../design/Button.tsx";
import { EmptyState } from "../design/EmptyState.tsx";
import { Notice } from "../design/Notice.tsx";
import { SearchBox } from "../design/SearchBox.tsx";
import { Skeleton } from "../design/Skeleton.tsx";
import type { TemplateView } from "../registry/template-view.ts";
import { useTRPC } from "../shell/api.ts";
import { ErrorState } from "../shell/ErrorState.tsx";
import { BlameCard } from "./BlameCard.tsx";
import { groupBlame } from "./group-blame.ts";

const PAGE = 40;

/** Who set each input and parameter of the revision on show, and why. */
export function BlameView({ template }: { template: TemplateView }) {
  const [search, setSearch] = useState("");
  const [shown, setShown] = useState(PAGE);
  const address = { id: template.id, ref: template.revision };
  const query = useQuery(useTRPC().history.blame.queryOptions(address, { refetchOnWindowFocus: false }));
  const searched = useDeferredValue(search);
  const groups = useMemo(() => (query.data ? groupBlame(query.data, searched) : []), [query.data, searched]);
  if (query.isPending) return <Skeleton count={3} className="h-24" />;
  if (!query.data) return <ErrorState error={query.error} onRetry={query.refetch} />;
  return (
    <>
      <div className="*:block *:w-full!">
        <SearchBox label="Find an input, value or person" value={search} onChange={setSearch} />
      </div>
      {!query.data.hasInputs && (
        <Notice tone="warn">
          This revision has unresolved nodes, whose inputs have no names. Only its parameters are listed.
        </Notice>
      )}
      {groups.length === 0 && searched !== "" && (
        <EmptyState icon={SearchX} title="Nothing matches">
          Try an input's name, such as cfg, or part of a value.
        </EmptyState>
      )}
      {groups.slice(0, shown).map((group) => (
        <BlameCard key={`${group.part} ${group.owner}`} template={template} group={group} />
      ))}
      {groups.length > shown && (
        <div className="text-center">
          <Button onClick={() => setShown(shown + PAGE)}>Show more</Button>
        </div>
      )}
    </>
  );
}
