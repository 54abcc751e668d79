import type { JobOutput } from "@gesso/comfy";
import { nodeLabel } from "@gesso/graph-core";
import { withCopies } from "@gesso/templates";
import { storeMedia } from "../../files/store-media.ts";
import type { Row } from "../../storage/database.ts";
import type { Downloader } from "./downloader.ts";
import type { Execution } from "./execution.ts";
import { RunFailure } from "./execution.ts";
import { outlastOutage } from "./outlast-outage.ts";

/** An output whose bytes are safely on our side. */
export type StoredOutput = Omit<Row.Output, "runId" | "position" | "size" | "starredBy"> & { size: number };

/** Downloads what the template's output nodes gave. The backend's word that all went well is not enough. */
export async function storeOutputs(
  execution: Execution,
  given: JobOutput[],
  downloader: Downloader,
): Promise<StoredOutput[]> {
  const { deps, plan, revision } = execution;
  const { outputs } = revision.template;
  const from = (node: string) =>
    withCopies(plan.prompt, node).flatMap((id) => given.filter((output) => output.node === id));
  const silent = outputs.filter(({ node }) => from(node).length === 0);
  const missing = silent.length === outputs.length ? silent[0] : silent.find(({ optional }) => !optional);
  if (missing) {
    const what = `${nodeLabel(plan.prompt, missing.node)} gave no file for the output ${missing.name}, though the job ended well.`;
    throw new RunFailure("output_missing", `${what} Check that it saves a file and that its branch runs.`, {
      node: missing.node,
    });
  }

  const stored: StoredOutput[] = [];
  for (const { name, node } of outputs) {
    for (const [index, output] of from(node).entries()) {
      const { extension, ...media } =
        "file" in output
          ? await downloader.fetch(output.file)
          : await outlastOutage(execution, () => storeMedia(deps.blobs, [Buffer.from(output.text)], "text.txt"));
      // Names hold no dot, so no numbered file can take another output's name.
      stored.push({
        ...media,
        name,
        role: "asset",
        filename: `${name}${index === 0 ? "" : `.${index + 1}`}${extension}`,
      });
    }
  }
  return stored;
}
