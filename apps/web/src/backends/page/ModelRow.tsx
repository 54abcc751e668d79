import type { Inventory } from "@gesso/api";
import { useQuery } from "@tanstack/react-query";
import clsx from "clsx";
import { ChevronRight } from "lucide-react";
import { Age } from "../../design/Age.tsx";
import { formatBytes } from "../../design/format.ts";
import { Skeleton } from "../../design/Skeleton.tsx";
import { useTRPC } from "../../shell/api.ts";
import { readFailure } from "../../shell/read-failure.ts";

interface ModelProps {
  backend: string;
  file: NonNullable<Inventory["models"]>[number];
}

/** One model file, which opens on the metadata in its header. */
export function ModelRow({ backend, file, isOpen, onToggle }: ModelProps & { isOpen: boolean; onToggle: () => void }) {
  const { name, folder, size, modified } = file;
  return (
    <li>
      <button
        type="button"
        aria-expanded={isOpen}
        className="flex w-full items-start gap-2 px-3 py-2 text-left -outline-offset-2 hover:bg-wash"
        onClick={onToggle}
      >
        <ChevronRight size={14} className={clsx("mt-0.75 text-faint", isOpen && "rotate-90")} />
        <span className="flex min-w-0 flex-1 gap-x-4 max-sm:flex-col">
          <span className="wrap-anywhere min-w-0 flex-1 font-medium">{name}</span>
          <span className="truncate text-faint text-xs/5 sm:w-36">{folder}</span>
        </span>
        <span className="w-24 text-right text-faint text-xs/5 max-sm:hidden">
          {modified !== null && <Age at={new Date(modified)} />}
        </span>
        <span className="w-16 text-right text-soft text-xs/5 tabular-nums">{size !== null && formatBytes(size)}</span>
      </button>
      {isOpen && (
        <div className="border-t bg-sunken py-3 pr-3 pl-8.5 text-xs/5">
          <Metadata backend={backend} file={file} />
        </div>
      )}
    </li>
  );
}

function Metadata({ backend, file: { folder, name } }: ModelProps) {
  const { data, error, isPending } = useQuery(
    useTRPC().backends.metadata.queryOptions({ name: backend, folder, model: name }),
  );
  if (isPending) return <Skeleton className="h-5" />;
  if (!data) return <p className="text-faint">{error ? readFailure(error).message : "This file has no metadata."}</p>;
  return (
    <dl className="grid gap-x-4 sm:grid-cols-[14rem_minmax(0,1fr)] sm:gap-y-0.5">
      {data.map(([key, value]) => (
        <div key={key} className="wrap-anywhere contents">
          <dt className="font-mono text-faint">{key}</dt>
          <dd title={value.length > 200 ? value : undefined} className="line-clamp-4 max-sm:mb-1.5">
            {value}
          </dd>
        </div>
      ))}
    </dl>
  );
}
