import { join } from "node:path";
import type { RunView } from "@gesso/api";
import { GATE_TITLES } from "@gesso/templates";
import { EXIT } from "../cli-error.ts";
import { print, printError, printFinding, printJson, printNote } from "../print.ts";
import { awaitRun } from "./await-run.ts";
import type { Connection } from "./connect.ts";
import { saveExport } from "./save-output.ts";
import { saveOutputs } from "./save-outputs.ts";

/** Follows a run to its end, saves what it made, and says how it went. */
export async function deliverRun(
  server: Connection,
  started: RunView,
  { out, json }: { out: string; json?: boolean },
): Promise<RunView> {
  printNote(`Run ${started.id} of ${started.template}@${started.version ?? started.revision.slice(0, 7)}`);
  const ended = await awaitRun(server, started.id);
  const isRejected = ended.status === "rejected";

  const paths = await saveOutputs(server, ended.outputs, out);
  const outputs = ended.outputs.map((output, at) => ({ ...output, path: paths[at] }));
  // Exports replace what an engine's project has, which a rejected picture must not.
  const exports = [];
  for (const file of ended.exports)
    exports.push({ ...file, path: isRejected ? null : await saveExport(server, file, out) });
  if (json) printJson({ ...ended, outputs, exports });
  else {
    const folders = exports.flatMap(({ filename, path }) => (path ? join(out, filename.split("/")[0] ?? "") : []));
    for (const path of [...paths, ...new Set(folders)]) print(path);
  }

  for (const message of ended.warnings) printFinding({ severity: "warning", message });
  if (ended.status === "succeeded") noteSuccess(ended);
  else {
    if (isRejected) printNote(describeRejection(ended));
    printError(ended.error?.message ?? `The run was ${ended.status}.`);
    process.exitCode = EXIT.finding;
  }
  return ended;
}

function noteSuccess({ gates, placeholder }: RunView): void {
  const titles = (passed: boolean) =>
    [...new Set(gates.filter((gate) => gate.passed === passed).map(({ gate }) => GATE_TITLES[gate]))].join(", ");
  if (titles(false)) printNote(`Gates that failed, which reject no placeholder: ${titles(false)}.`);
  else if (gates.length > 0) printNote(`Gates passed: ${titles(true)}.`);
  if (placeholder) printNote("The sandbox made this as a placeholder. Connect a ComfyUI for real results.");
}

function describeRejection({ exports }: RunView): string {
  const unsaved = exports.length > 0 ? ", and its exports are not" : "";
  return `A quality gate rejected it. The picture is saved${unsaved}. The run's page shows what failed.`;
}
