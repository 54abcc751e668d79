import { useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { type Answers, useTRPC } from "../shell/api.ts";
import { readFailure } from "../shell/read-failure.ts";

/** Names one asset. */
export interface AssetKey {
  run: string;
  filename: string;
}

/** An asset's star and tags, as the team has them. */
export function useMarks({ run, filename }: AssetKey): { starred: boolean; tags: string[] } {
  const marks = useQuery(useTRPC().library.marks.queryOptions({ run })).data;
  return marks?.find((each) => each.filename === filename) ?? { starred: false, tags: [] };
}

/** Changes an asset's star and tags. The changes of one asset are sent in turn. */
export function useMarking({ run, filename }: AssetKey) {
  const trpc = useTRPC();
  const queryClient = useQueryClient();
  const options = {
    scope: { id: `marks ${run}` },
    async onSuccess(marks: Answers["library"]["marks"]) {
      await queryClient.cancelQueries(trpc.library.marks.queryFilter({ run }));
      queryClient.setQueryData(trpc.library.marks.queryKey({ run }), marks);
      await Promise.all(
        [trpc.library.list, trpc.library.tags].map((each) => queryClient.invalidateQueries(each.pathFilter())),
      );
    },
  };
  const star = useMutation(trpc.library.star.mutationOptions(options));
  const tag = useMutation(trpc.library.tag.mutationOptions(options));
  const error = star.error ?? tag.error;
  return {
    /** The star as it will be, while it is being changed. */
    starring: star.isPending ? star.variables.starred : undefined,
    error: error ? readFailure(error).message : undefined,
    dismiss: star.reset,
    star: (starred: boolean) => star.mutate({ run, filename, starred }),
    tag: (change: { add?: string[]; remove?: string[] }) => tag.mutateAsync({ run, filename, ...change }),
  };
}
