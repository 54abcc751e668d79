import { WorkflowError } from "../finding.ts";
import type { Json, JsonObject } from "../json/json.ts";
import { isPastLimit } from "../limits.ts";
import { findHoldings, isApiWorkflow, isUiWorkflow } from "./find-holdings.ts";
import { readText } from "./read-text.ts";
import type { Tags } from "./tags.ts";

/** `{workflow?, prompt?, damaged?}` from a media file's tags. `damaged` says why the other half could not be read. */
export function embeddedHalves({ entries, foreign, limits }: Tags, format: string): JsonObject {
  const found: JsonObject = {};
  let damage: WorkflowError | undefined;
  const keep = (json: Json | undefined) => {
    if (isUiWorkflow(json)) found.workflow ??= json;
    else if (isApiWorkflow(json)) found.prompt ??= json;
  };
  // An entry that is named for a half comes before a comment, in which older VideoHelperSuite put both.
  for (const { name, text } of entries.toSorted(
    (a, b) => Number(a.name === "comment") - Number(b.name === "comment"),
  )) {
    if (found.workflow && found.prompt) break;
    try {
      const [holding] = findHoldings(readText(text, limits).json, limits);
      keep(holding?.workflow?.value);
      keep(holding?.prompt?.value);
    } catch (cause) {
      if (!(cause instanceof WorkflowError) || isPastLimit(cause)) throw cause;
      const what = name === "prompt" ? name : "workflow";
      if (cause.code !== "not_a_workflow")
        damage ??= new WorkflowError(cause.code, `The ${what} in the ${format} file is damaged. ${cause.message}`);
    }
  }
  if (found.workflow && found.prompt) return found;
  if (found.workflow || found.prompt) return damage ? { ...found, damaged: damage.message } : found;
  const cause = foreign
    ? "It has the settings of another program, such as AUTOMATIC1111."
    : "Editors, chat apps and ComfyUI's --disable-metadata remove it.";
  const message = `This ${format} file has no ComfyUI workflow in its metadata. ${cause} Use the file just as ComfyUI saved it, or export the workflow as JSON.`;
  throw damage ?? new WorkflowError("no_metadata", message);
}
