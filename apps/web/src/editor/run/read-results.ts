import type { Template } from "@gesso/templates";
import { mediaKind } from "../../runs/media-kind.ts";
import type { RunDetail, RunOutput } from "../../runs/run.ts";
import { request } from "../../shell/request.ts";
import type { Media } from "../store/state.ts";

const MOST_TEXT_BYTES = 100_000;

/** What each node of a run gave, by flat id. */
export async function readResults(run: RunDetail, { outputs }: Template): Promise<[string, Media[]][]> {
  const results = outputs.map(async ({ name, node }): Promise<[string, Media[]]> => {
    const media = await Promise.all(run.outputs.filter((output) => output.name === name).map(readMedia));
    return [node, media.map((each) => ({ ...each, isPlaceholder: run.placeholder }))];
  });
  return (await Promise.all(results)).filter(([, media]) => media.length > 0);
}

async function readMedia({ url, filename: name, contentType, size }: RunOutput): Promise<Media> {
  const kind = mediaKind(contentType);
  if (kind !== "text") return { kind: kind === "other" || kind === "model" ? "file" : kind, url, name };
  const file = { kind: "file", url, name } as const;
  if (size > MOST_TEXT_BYTES) return file;
  return request(url)
    .then(async (response): Promise<Media> => ({ kind, text: await response.text() }))
    .catch(() => file);
}
