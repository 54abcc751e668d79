import { parseAddress } from "@gesso/templates";
import { EXIT } from "../cli-error.ts";
import { printDiff } from "../files/print-diff.ts";
import { connect, type ServerOptions } from "./connect.ts";

/** The template file of a revision, to compare with a file on disk. */
export async function readRevision(address: string, options: ServerOptions): Promise<Uint8Array> {
  const { id, ref = "approved" } = parseAddress(address);
  const query = new URLSearchParams({ format: "template", ref });
  const response = await (await connect(options)).rest(`/v1/templates/${encodeURIComponent(id)}/file?${query}`);
  return new Uint8Array(await response.arrayBuffer());
}

/** `gesso diff` of two addresses. */
export async function diffRevisions(
  before: string,
  after: string,
  options: ServerOptions & { format: "text" | "markdown" | "json"; layout?: boolean },
): Promise<void> {
  const [from, to] = [parseAddress(before), parseAddress(after)];
  const { diff } = await (await connect(options)).api.history.compare.query({
    id: from.id,
    before: from.ref ?? "approved",
    afterId: to.id,
    after: to.ref ?? "approved",
  });
  printDiff(diff, { format: options.format, layout: options.layout, before, after });
  if (diff.changes.length > 0) process.exitCode = EXIT.finding;
}
