import { useQuery } from "@tanstack/react-query";
import { LayoutGrid, SearchX } from "lucide-react";
import { useState } from "react";
import { Button } from "../../design/Button.tsx";
import { EmptyState } from "../../design/EmptyState.tsx";
import { Painting } from "../../design/Painting.tsx";
import { Skeleton } from "../../design/Skeleton.tsx";
import { type Answers, useTRPC } from "../../shell/api.ts";
import { ErrorState } from "../../shell/ErrorState.tsx";
import { captionOf, matches, type ShelfProps } from "./shelf.ts";

type Example = Answers["backends"]["gallery"][number];

const PAGE = 60;

/** ComfyUI's own templates and its packs' examples, by category. */
export function GalleryShelf({ backend, search, onChoose }: ShelfProps) {
  const query = useQuery(useTRPC().backends.gallery.queryOptions({ name: backend }, { staleTime: 60_000 }));
  const [category, setCategory] = useState<string>();
  const [count, setCount] = useState(PAGE);
  if (query.error) return <ErrorState error={query.error} onRetry={query.refetch} />;
  if (query.data?.length === 0) {
    return (
      <EmptyState icon={LayoutGrid} title="No templates">
        {backend} has neither ComfyUI's templates nor a pack with examples.
      </EmptyState>
    );
  }
  const found = query.data?.filter((it) =>
    matches(search, [it.title, it.name, it.description, it.category, ...it.tags]),
  );
  const shown = found?.filter((example) => category === undefined || example.category === category);
  const categories = [undefined, ...new Set(query.data?.map((example) => example.category))];
  return (
    <div className="flex min-h-0 flex-1 flex-col md:flex-row">
      <nav
        aria-label="Categories"
        className="flex flex-none gap-0.5 overflow-auto bg-surface p-2 max-md:border-b md:w-52 md:flex-col md:border-r"
      >
        {categories.map((each) => (
          <button
            key={each ?? "/"}
            type="button"
            aria-current={each === category}
            onClick={() => setCategory(each)}
            className="flex flex-none justify-between gap-3 rounded-md px-3 py-1.5 text-soft -outline-offset-2 hover:text-ink aria-[current=true]:bg-wash aria-[current=true]:font-medium aria-[current=true]:text-ink"
          >
            <span className="truncate">{each ?? "All"}</span>
            <span className="text-faint tabular-nums">
              {found?.filter((example) => each === undefined || example.category === each).length}
            </span>
          </button>
        ))}
      </nav>
      <div key={`${category} ${search}`} className="flex min-w-0 flex-1 flex-col overflow-y-auto p-5">
        {shown?.length === 0 && (
          <EmptyState icon={SearchX} title={`Nothing matches “${search}”${category ? ` in ${category}` : ""}`}>
            Search looks at titles, descriptions, tags and models.
          </EmptyState>
        )}
        <div className="grid grid-cols-[repeat(auto-fill,minmax(13rem,1fr))] gap-4">
          {!shown && <Skeleton count={10} className="h-64" />}
          {shown?.slice(0, count).map((example) => (
            <Tile key={`${example.pack}/${example.name}`} backend={backend} example={example} onChoose={onChoose} />
          ))}
        </div>
        {shown && shown.length > count && (
          <Button className="mx-auto mt-5" onClick={() => setCount(count + PAGE)}>
            Show more
          </Button>
        )}
      </div>
    </div>
  );
}

function Tile({ backend, example, onChoose }: Omit<ShelfProps, "search"> & { example: Example }) {
  const { name, pack, title, description, category, thumbnail } = example;
  const [hasFailed, setFailed] = useState(false);
  const picture = new URLSearchParams({
    file: thumbnail ?? "",
    thumbnail: "420",
    quiet: "true",
    ...(pack && { pack }),
  });
  return (
    <button
      type="button"
      onClick={() => onChoose({ name, pack }, captionOf(example))}
      className="card flex flex-col overflow-hidden text-left transition-[border-color] hover:border-faint"
    >
      <span className="block aspect-[4/3] w-full overflow-hidden border-b bg-sunken">
        {thumbnail && !hasFailed ? (
          <img
            alt=""
            loading="lazy"
            src={`/v1/backends/${encodeURIComponent(backend)}/thumbnail?${picture}`}
            onError={() => setFailed(true)}
            className="size-full object-cover"
          />
        ) : (
          <Painting seed={name} className="size-full" />
        )}
      </span>
      <span className="wrap-anywhere block p-3">
        <span className="line-clamp-2 font-semibold">{title}</span>
        <span title={description} className="mt-0.5 line-clamp-2 text-soft text-xs">
          {description || category}
        </span>
      </span>
    </button>
  );
}
