import { useQuery } from "@tanstack/react-query";
import { request } from "../shell/request.ts";
import { mediaKind } from "./media-kind.ts";
import { readPeaks } from "./Waveform.tsx";

// A sound or a model is fetched whole to be drawn, which a gallery must not do with large ones.
const MOST_BYTES = 16 * 2 ** 20;
const SNAPSHOT_PIXELS = 480;

/** What stands for a file that is no picture: a text's start, a sound's peaks, or a picture of a model. */
export type Glimpse = { text: string } | { peaks: number[] } | { picture: string };

/** A glimpse of a file, once it has been made in this browser. */
export function useGlimpse(file: { url: string; contentType: string; size?: number }): Glimpse | undefined {
  const kind = mediaKind(file.contentType);
  const isSmall = file.size !== undefined && file.size <= MOST_BYTES;
  return useQuery({
    queryKey: ["glimpse", file.url],
    enabled: kind === "text" || (isSmall && (kind === "audio" || kind === "model")),
    staleTime: Number.POSITIVE_INFINITY,
    retry: false,
    async queryFn(): Promise<Glimpse> {
      if (kind === "audio") return { peaks: await readPeaks(file.url) };
      if (kind === "text")
        return { text: await (await request(file.url, { headers: { range: "bytes=0-799" } })).text() };
      return { picture: await (await import("./model/stage-model.ts")).snapModel(file, SNAPSHOT_PIXELS) };
    },
  }).data;
}
