import { skipToken, useQuery } from "@tanstack/react-query";
import { Link, useNavigate, useParams, useSearch } from "@tanstack/react-router";
import { Grid2x2, PackageX, Workflow } from "lucide-react";
import { useRef } from "react";
import { buttonClass } from "../design/Button.tsx";
import { EmptyState } from "../design/EmptyState.tsx";
import { ApprovalBadge } from "../registry/ApprovalBadge.tsx";
import { RefMenu } from "../registry/RefMenu.tsx";
import { whyNotRunnable } from "../registry/template-view.ts";
import { useTRPC } from "../shell/api.ts";
import { ErrorState } from "../shell/ErrorState.tsx";
import { PageBar } from "../shell/PageBar.tsx";
import { Split, SplitSkeleton } from "../shell/Split.tsx";
import { GenerateForm } from "./GenerateForm.tsx";
import { RecentResults } from "./RecentResults.tsx";
import { NoResult, Result } from "./Result.tsx";

/** A template's form beside its results. `?run=` is the result on show, and `?from=` the run whose settings to start with. */
export function GeneratePage() {
  const { id } = useParams({ from: "/app/generate/$id" });
  const search = useSearch({ from: "/app/generate/$id" });
  const navigate = useNavigate();
  const trpc = useTRPC();
  const stage = useRef<HTMLElement>(null);
  const query = useQuery(trpc.registry.get.queryOptions({ id, ref: search.ref, prefer: "approved" }));
  const from = useQuery(trpc.runs.get.queryOptions(search.from ? { id: search.from } : skipToken));
  const template = query.data;
  const missing = [query, from].find(({ data, error }) => error && !data);
  if (missing) return <ErrorState error={missing.error} onRetry={missing.refetch} />;
  if (!template || from.isLoading) return <SplitSkeleton panel="left" />;

  const show = async (change: typeof search) =>
    navigate({
      to: "/generate/$id",
      params: { id },
      search: { ...search, ...change },
      replace: true,
      resetScroll: false,
    });
  const bar = (
    <PageBar
      title={template.title}
      parent={<Link to="/">Templates</Link>}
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
      <GenerateForm
        key={id}
        template={template}
        from={from.data}
        shownRun={search.run}
        onStarted={async (run) => {
          await show({ run, from: undefined });
          stage.current?.scrollIntoView({ block: "nearest" });
        }}
      />
      <section
        ref={stage}
        aria-label="Result"
        className="flex min-w-0 flex-1 scroll-mt-12 flex-col bg-sunken max-lg:min-h-[min(36rem,100dvh-3rem)]"
      >
        {search.run ? <Result key={search.run} id={search.run} /> : <NoResult template={id} />}
        <RecentResults template={id} shown={search.run} onShow={(run) => show({ run })} />
      </section>
    </Split>
  );
}
