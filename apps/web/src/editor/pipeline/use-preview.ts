import type { Output } from "@gesso/templates";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { type Answers, useTRPCClient } from "../../shell/api.ts";

/** The pictures that a pipeline is tried on. */
export type Trial = { run: string } | { files: string[] };

/** What a pipeline made of them. */
export type Preview = Answers["assets"]["preview"];

/** Typing a number asks for one preview, not one a digit. */
const SETTLE_MS = 200;

/** Keeps a preview of a pipeline current. The last one stays while the next is made. */
export function usePreview(template: string, { name, node, pipeline, gates }: Output, on: Trial | undefined) {
  const client = useTRPCClient();
  const { exports: _, ...shown } = pipeline ?? {};
  const output = { name, node, pipeline: shown, ...(gates && { gates }) };
  return useQuery({
    queryKey: ["pipeline-preview", template, output, on],
    async queryFn({ signal }) {
      await new Promise((resolve) => setTimeout(resolve, SETTLE_MS));
      signal.throwIfAborted();
      return on ? client.assets.preview.query({ template, output, on }, { signal }) : null;
    },
    placeholderData: keepPreviousData,
    staleTime: Infinity,
    gcTime: 10_000,
  });
}
