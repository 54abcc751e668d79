import { skipToken, useQuery } from "@tanstack/react-query";
import { Skeleton } from "../design/Skeleton.tsx";
import { useTRPC } from "../shell/api.ts";
import { request } from "../shell/request.ts";
import type { Made } from "./group-results.ts";
import { OutputView } from "./OutputView.tsx";
import type { RunDetail } from "./run.ts";
import { readAtlas } from "./sheet/atlas.ts";
import { SheetPlayer } from "./sheet/SheetPlayer.tsx";

/** A result at the largest size that fits, played if it is a sprite sheet. The parent must be a size container. */
export function MadeView({ run, made: { file, atlas } }: { run: RunDetail; made: Made }) {
  const isPixelArt = useIsPixelArt(run, file.name);
  const sheet = useQuery({
    queryKey: ["atlas", atlas?.url],
    staleTime: Number.POSITIVE_INFINITY,
    queryFn: atlas ? async () => readAtlas(await (await request(atlas.url)).json()) ?? null : skipToken,
  });
  if (sheet.isLoading) return <Skeleton className="aspect-square w-[min(20rem,100cqmin)]" />;
  if (sheet.data) return <SheetPlayer atlas={sheet.data} url={file.url} name={file.name} isPixelArt={isPixelArt} />;
  return <OutputView output={file} isPixelArt={isPixelArt} />;
}

/** Small pictures are unsmoothed anyway. Only its pipeline tells that a large one is pixel art. */
function useIsPixelArt({ template: id, revision: ref, draft, sources }: RunDetail, output: string): boolean {
  const asked = !draft && sources.length > 0 ? { id, ref, prefer: "approved" as const } : skipToken;
  const template = useQuery(useTRPC().registry.get.queryOptions(asked, { staleTime: Number.POSITIVE_INFINITY })).data;
  const steps = template?.outputs.find(({ name }) => name === output)?.pipeline?.steps ?? [];
  return steps.some(({ type }) => type === "pixelate");
}
