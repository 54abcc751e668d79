import { skipToken, useQuery } from "@tanstack/react-query";
import { Link, useNavigate, useSearch } from "@tanstack/react-router";
import { Eye, PackageX } from "lucide-react";
import { useMe } from "../access/use-me.ts";
import { EmptyState } from "../design/EmptyState.tsx";
import { ApprovalBadge } from "../registry/ApprovalBadge.tsx";
import { RefMenu } from "../registry/RefMenu.tsx";
import { whyNotRunnable } from "../registry/template-view.ts";
import { useTRPC } from "../shell/api.ts";
import { ErrorState } from "../shell/ErrorState.tsx";
import { PageBar } from "../shell/PageBar.tsx";
import { Split, SplitSkeleton } from "../shell/Split.tsx";
import { BatchForm } from "./new/BatchForm.tsx";
import { ChooseTemplate } from "./new/ChooseTemplate.tsx";
import { MODES } from "./new/variation.ts";

/** The form of a new batch, beside what it would run. `?from=` is the run whose settings to start with. */
export function NewBatchPage() {
  const search = useSearch({ from: "/app/batches/new" });
  const navigate = useNavigate();
  const trpc = useTRPC();
  const { template: id, ref } = search;
  const query = useQuery(trpc.registry.get.queryOptions(id ? { id, ref, prefer: "approved" } : skipToken));
  const from = useQuery(trpc.runs.get.queryOptions(search.from ? { id: search.from } : skipToken));
  if (!useMe().can("author")) {
    return (
      <EmptyState isPage icon={Eye} title="Starting a batch is for authors">
        As a viewer you can look at every batch and its results. An admin can make you an author.
      </EmptyState>
    );
  }
  if (!id) return <ChooseTemplate />;
  const template = query.data;
  const missing = [query, from].find(({ data, error }) => error && !data);
  if (missing) return <ErrorState error={missing.error} onRetry={missing.refetch} />;
  if (!template || from.isLoading) return <SplitSkeleton panel="left" />;

  const show = (change: typeof search) =>
    navigate({ to: "/batches/new", search: { ...search, ...change }, replace: true, resetScroll: false });
  const badges = (
    <>
      <RefMenu template={template} onChange={(to) => show({ ref: to })} />
      <ApprovalBadge template={template} />
    </>
  );
  const bar = (
    <PageBar title={`New batch of ${template.title}`} parent={<Link to="/batches">Batches</Link>} badges={badges}>
      {null}
    </PageBar>
  );
  const obstacle = template.runnable
    ? template.params.length === 0 && "It has no parameters, so there is nothing to vary. Expose some in the editor."
    : whyNotRunnable(template);
  return (
    <Split bar={bar}>
      {obstacle ? (
        <EmptyState icon={PackageX} title="This revision cannot run as a batch">
          {obstacle}
        </EmptyState>
      ) : (
        <BatchForm
          key={template.revision}
          template={template}
          from={from.data}
          mode={MODES.find(({ value }) => value === search.mode)?.value ?? "grid"}
          onMode={(mode) => show({ mode })}
          onStarted={(batch) => navigate({ to: "/batches/$id", params: { id: batch } })}
        />
      )}
    </Split>
  );
}
