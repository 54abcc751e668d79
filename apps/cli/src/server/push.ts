import { describeFixed, missingPacks } from "@gesso/graph-core";
import { CliError, describeFailure } from "../cli-error.ts";
import { formatParams, print, printFinding, printFixed, printJson, printNote } from "../print.ts";
import type { ServerOptions } from "./connect.ts";
import { connect } from "./connect.ts";
import { filePlace } from "./file-place.ts";
import { preferredSide, printSettled, reportConflicts, type SideOptions } from "./settle.ts";
import { warnOfDoubt } from "./warn-of-doubt.ts";
import { warnOfLacks } from "./warn-of-lacks.ts";

interface PushOptions extends ServerOptions, SideOptions {
  id: string;
  message: string;
  branch: string;
  param?: string[];
  output?: string[];
  base?: string;
  force?: boolean;
  drop?: string[];
  suggest?: boolean;
  fix?: boolean;
  removeSecrets?: boolean;
  allowSecrets?: boolean;
  title?: string;
  description?: string;
}

const LISTED = 10;

/** `gesso push` */
export async function push(path: string, given: PushOptions): Promise<void> {
  const { data, json, param: mappings, output: outputs, ours, theirs, removeSecrets, allowSecrets, ...options } = given;
  const secrets = removeSecrets ? "remove" : allowSecrets ? "allow" : "refuse";
  const server = await connect({ data });
  const file = await server.upload(path);
  const place = await filePlace(path === "-" ? "/dev/stdin" : path);
  const result = await server.api.registry.commit
    .mutate({ ...options, mappings, outputs, secrets, file, place, prefer: preferredSide({ ours, theirs }) })
    .catch(async (error) => {
      // The file may hold a key that the server never came to look for. The first failure is the one to report.
      await server.api.files.discard.mutate({ id: file }).catch(() => {});
      const next = [
        "--ours         to keep your file's value in each conflict",
        `--theirs       to keep the value that is on ${options.branch} in each conflict`,
        "--branch NAME  to commit to a new branch, and choose one by one when you merge it in the web app",
        "--base REF     if the file began at another revision",
      ];
      return reportConflicts(withNextStep(error), { json, next });
    });
  if (!result) return;
  for (const finding of result.fixed) printFixed(describeFixed(finding));
  for (const finding of result.findings) printFinding(finding);
  for (const message of missingPacks(result.findings)) printFinding({ severity: "error", message });
  warnOfDoubt(result);
  if (!options.fix && result.findings.some(({ fix }) => fix))
    printNote("Add --fix to apply the fixes that are certain.");
  if (json) return printJson(result);

  const { id, branch, revision, params, base, merged } = result;
  const did = result.unchanged ? "Nothing changed" : merged ? "Committed and merged" : "Committed";
  print(`${did}: ${id}@${branch} is at ${revision.slice(0, 7)}.`);
  if (result.unchanged && base.revision !== revision)
    printNote(
      `The file holds ${base.revision?.slice(0, 7)}, which is in its history. To go back to that, add --force.`,
    );
  if (result.unchanged) return;
  if (merged) {
    printSettled(merged.conflicts, { ours: "your file's value", theirs: `the value on ${branch}` });
    const more = merged.changes.length > LISTED ? [`and ${merged.changes.length - LISTED} more`] : [];
    const kept = merged.changes.length > 0 ? ` These are not in your file until you pull again:` : "";
    const heading = `${branch} had moved on from ${base.revision?.slice(0, 7)}, so your work (${merged.work.slice(0, 7)}) was merged with it.${kept}`;
    printNote([heading, ...merged.changes.slice(0, LISTED), ...more].join("\n  "));
  }
  if (params.length > 0) print(formatParams(params).replace(/^/gm, "  "));
  if (result.runnable) await warnOfLacks(server, { id, ref: revision });
  const next =
    branch === "main"
      ? `Apps get it after \`gesso approve ${id}@main\`.`
      : `Ask for a review with \`gesso review open ${id}@${branch}\`.`;
  printNote(
    result.runnable
      ? `Try it with \`gesso run ${id}@${branch}\`. ${next}`
      : "It is committed, but cannot be approved or run. Mend the errors above, then push it again.",
  );
}

function withNextStep(error: unknown): unknown {
  const { code, message, details } = describeFailure(error);
  if (code !== "secret_found") return error;
  const next = "Add --remove-secrets to commit the file without its keys, or --allow-secrets if this is not one.";
  return new CliError(code, `${message}\n${next}`, details);
}
