import type { MadeFile } from "@gesso/assets";
import { outputSchema } from "@gesso/templates";
import { z } from "zod";
import type { Caller } from "../access/caller.ts";
import type { Deps } from "../deps.ts";
import { GessoError } from "../errors.ts";
import { getReadableUpload } from "../files/file-access.ts";
import { readGiven } from "../runs/cache/find-result.ts";
import { noSuchRun, refuseFreed, visibleRuns } from "../runs/run-access.ts";
import { readReport } from "../runs/run-report.ts";
import { BadPicture } from "./bench.ts";
import { type Commission, writeOrder } from "./write-order.ts";

/** A batch shows what a pipeline does with its first few pictures. A sheet needs all. */
const SHOWN_PICTURES = 4;

/** A pipeline as it stands in the editor, and the pictures to try it on: a run's, or uploads. */
export const previewSchema = z.object({
  template: z.string(),
  output: outputSchema,
  on: z.union([z.object({ run: z.string() }), z.object({ files: z.array(z.string()).min(1).max(64) })]),
});

type Request = z.infer<typeof previewSchema>;

/** What a pipeline and its gates make of stored pictures. Nothing is kept, and no exports are made. */
export async function previewAssets(deps: Deps, caller: Caller, request: Request & { signal?: AbortSignal }) {
  const { template, output } = request;
  for (const gate of output.gates ?? [])
    if (gate.type === "likeness") await getReadableUpload(deps.db, caller, gate.reference);
  const { sources, target } = await findPictures(deps, caller, request);
  const commission: Commission = {
    output: { gates: output.gates, pipeline: { ...output.pipeline, exports: [] } },
    sources: output.pipeline?.frames ? sources : sources.slice(0, SHOWN_PICTURES),
    target,
    name: output.name,
    about: { run: "preview", template, revision: "draft", output: output.name },
  };
  const began = performance.now();
  // Typing makes one preview outdate the last. That is dropped while it waits, but a worker is not ended for it.
  const order = () => {
    request.signal?.throwIfAborted();
    return writeOrder(deps, commission);
  };
  const { files, verdicts, warnings } = await deps.workshop
    .finish(order, { isUrgent: true, signal: deps.stopping })
    .catch((error) => {
      if (request.signal?.aborted) throw new GessoError("bad_request", "The preview was given up.");
      throw error instanceof BadPicture ? new GessoError("invalid_request", error.message) : error;
    });
  return {
    outputs: files.map((file) => viewMade(file, output.name)),
    gates: verdicts.map(({ overlay, ...verdict }) => ({
      output: output.name,
      ...verdict,
      overlay: overlay ? dataUrl("image/png", overlay) : null,
    })),
    warnings,
    ms: Math.round(performance.now() - began),
  };
}

async function findPictures({ db }: Deps, caller: Caller, { on, output }: Request) {
  if ("files" in on) {
    const files = await Promise.all(on.files.map((id) => getReadableUpload(db, caller, id)));
    return { sources: files.map(({ sha256, size }) => ({ sha256, size: Number(size) })), target: null };
  }
  const select = { id: true, freedAt: true, report: true };
  const run = await db.run.findFirst({ where: { id: on.run, ...visibleRuns(caller) }, select });
  if (!run) throw noSuchRun(on.run);
  refuseFreed(run);
  const pictures = (await readGiven(db, run.id)).filter(({ width }) => width !== null);
  // The output may have been renamed since.
  const name = pictures.some((file) => file.name === output.name) ? output.name : pictures[0]?.name;
  if (name === undefined) throw new GessoError("invalid_request", `Run ${run.id} has no picture. Choose another.`);
  return { sources: pictures.filter((file) => file.name === name), target: readReport(run.report).prompt?.target };
}

function viewMade({ path, bytes, contentType, width, height }: MadeFile, name: string) {
  const url = dataUrl(contentType, bytes);
  return { name, filename: path, url, contentType, size: bytes.length, width: width ?? null, height: height ?? null };
}

function dataUrl(contentType: string, { buffer, byteOffset, byteLength }: Uint8Array): string {
  return `data:${contentType};base64,${Buffer.from(buffer, byteOffset, byteLength).toString("base64")}`;
}
