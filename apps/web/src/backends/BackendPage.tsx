import { useQuery, useQueryClient } from "@tanstack/react-query";
import { Link, useNavigate, useParams, useSearch } from "@tanstack/react-router";
import { type ReactNode, useEffect, useRef } from "react";
import { useMe } from "../access/use-me.ts";
import { Skeleton } from "../design/Skeleton.tsx";
import { Tabs } from "../design/Tabs.tsx";
import { useTRPC } from "../shell/api.ts";
import { ErrorState } from "../shell/ErrorState.tsx";
import { PageBar } from "../shell/PageBar.tsx";
import { ManagerStatus } from "./manager/ManagerStatus.tsx";
import { BackendActions } from "./page/BackendActions.tsx";
import { ChangesTab } from "./page/ChangesTab.tsx";
import { LogTab } from "./page/LogTab.tsx";
import { ModelsTab } from "./page/ModelsTab.tsx";
import { OverviewTab } from "./page/OverviewTab.tsx";
import { PacksTab } from "./page/PacksTab.tsx";
import { StateBadge } from "./StateBadge.tsx";

/** One backend: how it is, what it has, and how it has changed. */
export function BackendPage() {
  const { name } = useParams({ from: "/app/backends/$name" });
  const { tab } = useSearch({ from: "/app/backends/$name" });
  const navigate = useNavigate();
  const isAdmin = useMe().can("admin");
  const query = useQuery(useTRPC().backends.get.queryOptions({ name }, { refetchInterval: 5000 }));
  const backend = query.data;
  useRefreshOn(backend && `${backend.health.up} ${backend.broken}`);
  if (query.isPending) return <Loading />;
  if (!backend) return <ErrorState error={query.error} onRetry={query.refetch} />;

  const pane = (value: string, label: string, content: ReactNode) => ({
    value,
    label,
    panel: (
      <div className="max-w-7xl space-y-5 pb-10">
        <ManagerStatus backend={name} />
        {content}
      </div>
    ),
  });
  return (
    <div key={name} className="flex min-h-0 flex-1 flex-col">
      <PageBar title={name} parent={<Link to="/backends">Backends</Link>} badges={<StateBadge backend={backend} />}>
        <BackendActions backend={backend} />
      </PageBar>
      <Tabs
        value={tab}
        onChange={(value) =>
          navigate({ to: "/backends/$name", params: { name }, search: { tab: value }, replace: true })
        }
        tabs={[
          pane("overview", "Overview", <OverviewTab backend={backend} />),
          pane("models", "Models", <ModelsTab name={name} />),
          pane("packs", "Packs", <PacksTab name={name} />),
          pane("changes", "Changes", <ChangesTab name={name} />),
          ...(isAdmin ? [pane("log", "Log", <LogTab name={name} isUp={backend.health.up} />)] : []),
        ]}
      />
    </div>
  );
}

/** The backend's state is polled, and its long lists are read again only when that changes. */
function useRefreshOn(state: string | undefined): void {
  const { backends } = useTRPC();
  const queryClient = useQueryClient();
  const seen = useRef(state);
  useEffect(() => {
    if (seen.current && seen.current !== state) void queryClient.invalidateQueries(backends.pathFilter());
    seen.current = state;
  }, [state, backends, queryClient]);
}

function Loading() {
  return (
    <div className="mt-29 grid w-full max-w-7xl gap-x-10 gap-y-7 px-5 md:grid-cols-[1fr_22rem]">
      <Skeleton count={2} className="h-56" />
    </div>
  );
}
