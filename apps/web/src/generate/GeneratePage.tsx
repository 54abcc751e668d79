import { skipToken, useQuery } from "@tanstack/react-query";
import { Link, useNavigate, useParams, useSearch } from "@tanstack/react-router";
import { Grid2x2, PackageX, Workflow } from "lucide-react";
import { buttonClass } from "../design/Button.tsx";
import { EmptyState } from "../design/EmptyState.tsx";
import { ApprovalBadge } from "../registry/ApprovalBadge.tsx";
import { RefMenu } from "../registry/RefMenu.tsx";
import { whyNotRunnable } from "../registry/template-view.ts";
import { useTRPC } from "../shell/api.ts";
import { ErrorState } from "../shell/ErrorState.tsx";
import { PageBar } from "../shell/PageBar.tsx";
import { Split, SplitSkeleton } from "../shell/Split.tsx";
import type { GenerateSearch, Show } from "./generate-search.ts";
import { Workbench } from "./Workbench.tsx";

/** A template's form beside its results. `GenerateSearch` says what its address holds. */
export function GeneratePage() {
  const { id } = useParams({ from: "/app/generate/$id" });
  const search = useSearch({ from: "/app/generate/$id" });
  const navigate = useNavigate({ from: "/generate/$id" });
  const trpc = useTRPC();
  const query = useQuery(trpc.registry.get.queryOptions({ id, ref: search.ref, prefer: "approved" }));
  const from = useQuery(trpc.runs.get.queryOptions(search.from ? { id: search.from } : skipToken));
  const template = query.data;
  const missing = [query, from].find(({ data, error }) => error && !data);
  if (missing) return <ErrorState error={missing.error} onRetry={missing.refetch} />;
  if (!template || from.isLoading) return <SplitSkeleton panel="left" />;

  const show: Show = async (change) =>
    navigate({
      search: (now: GenerateSearch) => ({ ...now, ...change }),
      replace: true,
      resetScroll: false,
    });
  const bar = (
    <PageBar
      title={template.title}
      parent={<Link to="/generate">All templates</Link>}
      badges={
        <>
          <RefMenu template={template} onChange={(ref) => show({ ref })} />
          <ApprovalBadge template={template} />
        </>
      }
    >
      <Link to="/batches/new" search={{ template: id, ref: template.ref }} className={buttonClass()}>
        <Grid2x2 size={15} />
        <span className="max-sm:sr-only">Batch</span>
      </Link>
      <Link to="/templates/$id" params={{ id }} search={{ ref: template.ref }} className={buttonClass()}>
        <Workflow size={15} />
        <span className="max-sm:sr-only">View graph</span>
      </Link>
    </PageBar>
  );
  if (!template.runnable) {
    return (
      <Split bar={bar}>
        <EmptyState icon={PackageX} title="This revision cannot run">
          {whyNotRunnable(template)}
        </EmptyState>
      </Split>
    );
  }
  return (
    <Split bar={bar}>
      <Workbench key={id} template={template} from={from.data} search={search} show={show} />
    </Split>
  );
}
