import { useInfiniteQuery } from "@tanstack/react-query";
import { History } from "lucide-react";
import { EmptyState } from "../../design/EmptyState.tsx";
import { Skeleton } from "../../design/Skeleton.tsx";
import { useTRPC } from "../../shell/api.ts";
import { ErrorState } from "../../shell/ErrorState.tsx";
import { BY_CURSOR, ShowMore } from "../../shell/ShowMore.tsx";
import { DriftCard } from "./DriftCard.tsx";

/** Each time that a backend was found changed, newest first. */
export function ChangesTab({ name }: { name: string }) {
  const pages = useInfiniteQuery(
    useTRPC().backends.drift.infiniteQueryOptions({ name, limit: 20 }, { ...BY_CURSOR, refetchInterval: 10_000 }),
  );
  if (pages.isPending) return <Skeleton count={2} className="h-28" />;
  if (!pages.data) return <ErrorState error={pages.error} onRetry={pages.refetch} />;
  const drifts = pages.data.pages.flatMap(({ items }) => items);
  if (drifts.length === 0) {
    return (
      <EmptyState icon={History} title="No changes">
        Gesso looks it over now and then, and after each restart. What changes shows here, with the templates that it
        breaks.
      </EmptyState>
    );
  }
  return (
    <div className="space-y-4">
      {drifts.map((drift) => (
        <DriftCard key={drift.id} drift={drift} />
      ))}
      <ShowMore pages={pages} />
    </div>
  );
}
