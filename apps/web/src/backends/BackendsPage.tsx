import { useQuery } from "@tanstack/react-query";
import { useMe } from "../access/use-me.ts";
import { Notice } from "../design/Notice.tsx";
import { Skeleton } from "../design/Skeleton.tsx";
import { useTRPC } from "../shell/api.ts";
import { ErrorState } from "../shell/ErrorState.tsx";
import { Page } from "../shell/Page.tsx";
import { AddBackendForm } from "./AddBackendForm.tsx";
import { BackendCard } from "./BackendCard.tsx";
import { SandboxCard } from "./SandboxCard.tsx";

/** The ComfyUI servers that runs go to, and how they are. */
export function BackendsPage() {
  const isAdmin = useMe().can("admin");
  const backends = useQuery(useTRPC().backends.list.queryOptions(undefined, { refetchInterval: 10_000 }));
  return (
    <Page narrow title="Backends" lead="The ComfyUI servers that your templates run on.">
      <div className="space-y-4">
        {isAdmin ? <AddBackendForm /> : <Notice tone="info">An admin can connect and remove backends.</Notice>}
        {backends.isPending && <Skeleton className="h-40" />}
        {backends.error && <ErrorState error={backends.error} onRetry={backends.refetch} />}
        {backends.isSuccess && (
          <>
            {backends.data.map((backend) => (
              <BackendCard key={backend.name} backend={backend} />
            ))}
            <SandboxCard inUse={backends.data.length === 0} />
          </>
        )}
      </div>
    </Page>
  );
}
