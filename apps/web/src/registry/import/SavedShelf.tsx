import { useQuery } from "@tanstack/react-query";
import { FolderOpen, SearchX, Workflow } from "lucide-react";
import { Age } from "../../design/Age.tsx";
import { EmptyState } from "../../design/EmptyState.tsx";
import { Skeleton } from "../../design/Skeleton.tsx";
import { useTRPC } from "../../shell/api.ts";
import { ErrorState } from "../../shell/ErrorState.tsx";
import { matches, type ShelfProps } from "./shelf.ts";

/** The workflows that were saved in a backend's own interface, the latest first. */
export function SavedShelf({ backend, search, onChoose }: ShelfProps) {
  const query = useQuery(useTRPC().backends.saved.queryOptions({ name: backend }));
  if (query.error) return <ErrorState error={query.error} onRetry={query.refetch} />;
  const found = query.data?.filter(({ path }) => matches(search, [path]));
  if (query.data?.length === 0) {
    return (
      <EmptyState icon={FolderOpen} title="No saved workflows">
        What you save in ComfyUI on {backend} shows up here.
      </EmptyState>
    );
  }
  if (found?.length === 0) {
    return (
      <EmptyState icon={SearchX} title={`Nothing matches “${search}”`}>
        Search looks at names and folders.
      </EmptyState>
    );
  }
  return (
    <div className="grid grid-cols-1 gap-3 overflow-y-auto p-5 sm:grid-cols-2 lg:grid-cols-3">
      {!found && <Skeleton count={6} className="h-14" />}
      {found?.map(({ path, modified }) => {
        const folders = path.replace(/\.json$/i, "").split("/");
        const name = folders.pop();
        return (
          <button
            key={path}
            type="button"
            onClick={() => onChoose({ path })}
            className="card flex items-center gap-3 p-2.5 pr-3.5 text-left transition-[border-color] hover:border-faint"
          >
            <span className="grid size-9 flex-none place-items-center rounded-lg bg-wash text-faint">
              <Workflow size={16} />
            </span>
            <span className="min-w-0 flex-1">
              <span className="block truncate font-semibold">{name}</span>
              <span className="flex justify-between gap-3 text-faint text-xs">
                <span className="truncate">{folders.join(" › ") || "Workflows"}</span>
                <Age at={new Date(modified)} />
              </span>
            </span>
          </button>
        );
      })}
    </div>
  );
}
