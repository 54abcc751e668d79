import type { Inventory } from "@gesso/api";
import { useQuery } from "@tanstack/react-query";
import { Unplug } from "lucide-react";
import type { ReactNode } from "react";
import { EmptyState } from "../../design/EmptyState.tsx";
import { Skeleton } from "../../design/Skeleton.tsx";
import { useTRPC } from "../../shell/api.ts";
import { ErrorState } from "../../shell/ErrorState.tsx";

/** Has a backend looked over, and stands in for what it has until that is known. */
export function WithInventory({ name, children }: { name: string; children: (inventory: Inventory) => ReactNode }) {
  const { data, error, refetch } = useQuery(useTRPC().backends.inventory.queryOptions({ name }, { staleTime: 30_000 }));
  if (data === undefined) return error ? <ErrorState error={error} onRetry={refetch} /> : <Skeleton className="h-32" />;
  if (data === null) {
    return (
      <EmptyState icon={Unplug} title="Not seen yet">
        What it has shows here once it answers.
      </EmptyState>
    );
  }
  return (
    <div className="space-y-4">
      {data.isStale && <p className="text-faint">It does not answer, so this is as it was last seen.</p>}
      {children(data)}
    </div>
  );
}
