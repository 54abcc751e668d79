import { open, stat } from "node:fs/promises";
import { decodeText, HEAD_BYTES, WorkflowError } from "@gesso/graph-core";
import type { Three } from "@gesso/graph-core/compare";
import { CliError, EXIT } from "../cli-error.ts";
import { printJson, printNote } from "../print.ts";
import { counted } from "./list-diff.ts";
import type { FileOptions } from "./load-catalog.ts";
import { loadCatalog } from "./load-catalog.ts";
import { mergeVersions } from "./merge-versions.ts";
import type { Version } from "./open-version.ts";
import { openVersion } from "./open-version.ts";
import { printConflicts } from "./print-conflicts.ts";
import { writeWhole } from "./write-whole.ts";

interface MergeFileOptions extends FileOptions {
  out: string;
  ours?: boolean;
  theirs?: boolean;
}

/** `gesso merge` */
export async function merge(paths: Three<string>, options: MergeFileOptions): Promise<void> {
  const { out } = options;
  const catalog = await loadCatalog(options.catalog);
  const three = {
    base: await openVersion(paths.base, catalog),
    ours: await openVersion(paths.ours, catalog),
    theirs: await openVersion(paths.theirs, catalog),
  };
  await refuseToReplace(out, Object.values(three));
  const { content, conflicts } = await mergeVersions(
    three,
    catalog,
    options.ours ? "ours" : options.theirs ? "theirs" : undefined,
  );
  if (content !== undefined) await writeWhole(out, content);

  const open = conflicts.filter(({ choice }) => choice === undefined);
  const settled = conflicts.filter(({ choice }) => choice !== undefined);
  if (options.json) {
    printJson({ out: content === undefined ? null : out, conflicts: open, settled });
  } else {
    printConflicts(conflicts);
    const advice = `${counted(open.length, "conflict")}, so nothing was written. Add --ours or --theirs to settle for that side; all other edits of both are kept.`;
    printNote(content === undefined ? advice : `Merged into ${out}.`);
  }
  process.exitCode = content === undefined ? EXIT.finding : EXIT.fine;
}

/** The result is a bare workflow, which must not take the place of a picture or of a file that holds more. */
async function refuseToReplace(out: string, inputs: Version[]): Promise<void> {
  const target = await stat(out).catch(() => undefined);
  let holdsMore = /\.(a?png|webp|jpe?g|avif|gif|svg|mp4|webm|mkv|mov|flac|mp3|ogg|opus|wav|glb)$/i.test(out);
  if (target?.isFile()) {
    const wrapped = await Promise.all(
      inputs.filter(({ isBare }) => !isBare).map(({ name }) => stat(name).catch(() => undefined)),
    );
    holdsMore ||=
      wrapped.some((input) => input?.dev === target.dev && input.ino === target.ino) || !(await isText(out));
  }
  if (!holdsMore && out !== "-") return;
  const message = `The result is a plain JSON file, so it cannot take the place of ${out}. Give --out a new name that ends in .json.`;
  throw new CliError("would_overwrite", message);
}

async function isText(path: string): Promise<boolean> {
  const file = await open(path);
  try {
    const { buffer, bytesRead } = await file.read(Buffer.alloc(HEAD_BYTES), 0, HEAD_BYTES, 0);
    return !/[^\P{Cc}\t\r\n]/u.test(decodeText(buffer.subarray(0, bytesRead)));
  } catch (error) {
    if (error instanceof WorkflowError) return false;
    throw error;
  } finally {
    await file.close();
  }
}
