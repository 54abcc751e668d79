import { useQuery } from "@tanstack/react-query";
import { Link, useNavigate, useParams, useSearch } from "@tanstack/react-router";
import { Brush, PencilLine } from "lucide-react";
import { Only } from "../access/Only.tsx";
import { buttonClass } from "../design/Button.tsx";
import { Tabs } from "../design/Tabs.tsx";
import { HISTORY_VIEWS, HistoryPanel } from "../history/HistoryPanel.tsx";
import { ReviewsMenu } from "../reviews/list/ReviewsMenu.tsx";
import { useTRPC } from "../shell/api.ts";
import { ErrorState } from "../shell/ErrorState.tsx";
import { PageBar } from "../shell/PageBar.tsx";
import { readFailure } from "../shell/read-failure.ts";
import { Split, SplitSkeleton } from "../shell/Split.tsx";
import { ApprovalBadge } from "./ApprovalBadge.tsx";
import { ApproveButton } from "./ApproveButton.tsx";
import { DownloadMenu } from "./DownloadMenu.tsx";
import { DraftLinks } from "./drafts/DraftLinks.tsx";
import { ApiPanel } from "./panels/ApiPanel.tsx";
import { DependenciesPanel } from "./panels/DependenciesPanel.tsx";
import { OverviewPanel } from "./panels/OverviewPanel.tsx";
import { RunsPanel } from "./panels/RunsPanel.tsx";
import { RefMenu } from "./RefMenu.tsx";
import { TemplateGraph } from "./TemplateGraph.tsx";
import { WithdrawalNotice } from "./WithdrawalNotice.tsx";

/** One revision of a template: its graph, beside its parameters, dependencies, history, runs and API. */
export function TemplatePage() {
  const { id } = useParams({ from: "/app/templates/$id" });
  const search = useSearch({ from: "/app/templates/$id" });
  const navigate = useNavigate();
  const query = useQuery(
    useTRPC().registry.get.queryOptions(
      { id, ref: search.ref },
      { placeholderData: (previous) => (previous?.id === id ? previous : undefined) },
    ),
  );
  // Someone else may delete the branch on show.
  const template = query.error && readFailure(query.error).code === "not_found" ? undefined : query.data;
  if (!template)
    return query.error ? <ErrorState error={query.error} onRetry={query.refetch} /> : <SplitSkeleton panel="right" />;

  const go = (to: typeof search, replace = false) =>
    navigate({ to: "/templates/$id", params: { id }, search: to, replace, resetScroll: false });
  const openTab = (tab: string) => go({ ...search, tab }, true);
  const view = HISTORY_VIEWS.find(({ value }) => value === search.tab)?.value;
  const bar = (
    <PageBar
      title={template.title}
      parent={<Link to="/">Templates</Link>}
      badges={
        <>
          <RefMenu template={template} onChange={(ref) => go({ ref, tab: search.tab })} />
          <ApprovalBadge template={template} />
          <DraftLinks id={id} />
        </>
      }
    >
      <DownloadMenu template={template} />
      <Only least="author">
        <Link
          to="/templates/$id/edit"
          params={{ id }}
          search={{ ref: template.ref, inside: search.inside }}
          className={buttonClass()}
        >
          <PencilLine size={15} />
          Edit
        </Link>
      </Only>
      <ReviewsMenu template={template} />
      <ApproveButton template={template} />
      {template.runnable && (
        <Only least="author">
          <Link
            to="/generate/$id"
            params={{ id }}
            search={{ ref: template.ref }}
            className={buttonClass({ variant: "primary" })}
          >
            <Brush size={15} />
            Generate
          </Link>
        </Only>
      )}
    </PageBar>
  );
  return (
    <Split bar={bar}>
      <TemplateGraph
        template={template}
        wideOnly={view !== undefined && search.node === undefined}
        node={search.node}
        inside={search.inside}
        onEnter={(inside) => go({ ...search, node: undefined, inside })}
      />
      <aside
        aria-label="About this template"
        className="flex flex-none flex-col bg-surface max-lg:border-t lg:w-96 lg:border-l"
      >
        <WithdrawalNotice template={template} />
        <Tabs
          value={view ? "history" : search.tab}
          onChange={openTab}
          tabs={[
            { value: "overview", label: "Overview", panel: <OverviewPanel template={template} /> },
            { value: "dependencies", label: "Dependencies", panel: <DependenciesPanel template={template} /> },
            {
              value: "history",
              label: "History",
              panel: <HistoryPanel template={template} view={view ?? "history"} onView={openTab} />,
            },
            { value: "runs", label: "Runs", panel: <RunsPanel template={template} /> },
            { value: "api", label: "API", panel: <ApiPanel template={template} /> },
          ]}
        />
      </aside>
    </Split>
  );
}
