import { keepPreviousData, useInfiniteQuery, useMutation, useQueryClient } from "@tanstack/react-query";
import { useNavigate } from "@tanstack/react-router";
import { ChevronRight, ImageOff, LoaderCircle } from "lucide-react";
import { useState } from "react";
import { Dialog } from "../design/Dialog.tsx";
import { EmptyState } from "../design/EmptyState.tsx";
import { Notice } from "../design/Notice.tsx";
import { Painting } from "../design/Painting.tsx";
import { SearchBox } from "../design/SearchBox.tsx";
import { Skeleton } from "../design/Skeleton.tsx";
import { uploadKey } from "../generate/upload-key.ts";
import type { RunOutput } from "../runs/run.ts";
import { Thumbnail } from "../runs/Thumbnail.tsx";
import { useTRPC } from "../shell/api.ts";
import { ErrorState } from "../shell/ErrorState.tsx";
import { readFailure } from "../shell/read-failure.ts";
import { request } from "../shell/request.ts";
import { BY_CURSOR, ShowMore } from "../shell/ShowMore.tsx";
import { uploadFile } from "../shell/upload-file.ts";

/** Chooses a template that takes a picture, and opens its form with this one in it. */
export function UseAsInputDialog({ file, onClose }: { file: RunOutput; onClose: () => void }) {
  const navigate = useNavigate();
  const queryClient = useQueryClient();
  const [search, setSearch] = useState("");
  const list = useInfiniteQuery(
    useTRPC().library.takers.infiniteQueryOptions({ search }, { ...BY_CURSOR, placeholderData: keepPreviousData }),
  );
  const takers = list.data?.pages.flatMap((page) => page.items);
  const give = useMutation({
    async mutationFn({ id, into }: { id: string; into: string }) {
      const upload = await uploadFile(new File([await (await request(file.url)).blob()], file.filename));
      queryClient.setQueryData(uploadKey(upload.id), upload);
      onClose();
      await navigate({ to: "/generate/$id", params: { id }, search: { input: upload.id, into } });
    },
  });

  return (
    <Dialog title="Use as input" description={`Which template should take ${file.filename}?`} onClose={onClose}>
      <div className="space-y-3 px-5 pb-3 *:w-full! [&_kbd]:hidden">
        <SearchBox label="Search templates" value={search} onChange={setSearch} />
        {give.error && <Notice tone="bad">{readFailure(give.error).message}</Notice>}
      </div>
      <div className="min-h-40 overflow-y-auto px-3 pb-3">
        {list.isPending && <Skeleton count={2} className="m-2 h-14" />}
        {!takers && list.error && <ErrorState error={list.error} onRetry={list.refetch} />}
        {takers?.length === 0 && (
          <EmptyState icon={ImageOff} title={search ? "No template matches" : "No template takes a picture"}>
            Only templates with an image parameter are listed here.
          </EmptyState>
        )}
        {takers?.flatMap(({ id, title, description, latestOutput, params }) =>
          params.map(({ name: into, label }) => (
            <button
              key={`${id} ${into}`}
              type="button"
              onClick={() => give.isPending || give.mutate({ id, into })}
              className="flex w-full items-center gap-3 rounded-lg p-2 text-left -outline-offset-2 hover:bg-wash"
            >
              <span className="size-12 flex-none overflow-hidden rounded-md border">
                {latestOutput ? (
                  <Thumbnail file={latestOutput} pixels={128} />
                ) : (
                  <Painting seed={id} className="size-full" />
                )}
              </span>
              <span className="min-w-0 flex-1">
                <span className="block truncate font-medium">
                  {params.length > 1 ? `${title}, as ${label}` : title}
                </span>
                <span className="block truncate text-soft">{description || id}</span>
              </span>
              {give.isPending && give.variables.id === id && give.variables.into === into ? (
                <LoaderCircle size={15} className="animate-spin" />
              ) : (
                <ChevronRight size={15} className="text-faint" />
              )}
            </button>
          )),
        )}
        <ShowMore pages={list} />
      </div>
    </Dialog>
  );
}
