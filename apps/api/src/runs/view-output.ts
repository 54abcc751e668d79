import { z } from "zod";
import type { Row } from "../storage/database.ts";

/** What a file is to its run. An asset is what the run gives; the others' names start with their folder in the artifact. */
export type Role = "asset" | "source" | "export" | "overlay" | "discarded";

/** The artifact's folder for each role. */
export const FOLDERS: Record<Role, string> = {
  asset: "outputs/",
  source: "sources/",
  export: "exports/",
  overlay: "gates/",
  discarded: "discarded/",
};

/** Reads only what a run gives, in order. */
export const ASSETS = { where: { role: "asset" }, orderBy: { position: "asc" } } as const;

/** One file that a run made. */
export const outputSchema = z.object({
  name: z.string().describe("The template's name for the output. A batch gives several files of one name."),
  url: z.string().describe("Needs the same credential."),
  contentType: z.string(),
  sha256: z.string(),
  filename: z.string().describe("Unique in its list, and safe to save under."),
  size: z.number(),
  width: z.number().nullable(),
  height: z.number().nullable(),
});

/** An output as callers see it. */
export function viewOutput(output: Row.Output, origin: string): z.infer<typeof outputSchema> {
  const { runId, name, contentType, sha256, width, height } = output;
  const url = fileUrl(runId, output.filename, origin);
  const filename = output.filename.slice(output.filename.indexOf("/") + 1);
  return { name, url, contentType, sha256, filename, size: Number(output.size), width, height };
}

/** Where a run's file is served, by its stored name. */
export function fileUrl(runId: string, filename: string, origin: string): string {
  const path = filename.split("/").map(encodeURIComponent).join("/");
  return `${origin}/v1/runs/${runId}/${filename.includes("/") ? "files" : "outputs"}/${path}`;
}
