import type { Finding } from "@gesso/graph-core";
import { describeFailure } from "../cli-error.ts";

/** Why one file of several could not be used, as a finding whose message does not repeat the file's name. */
export function failureFinding(file: string, error: unknown): Finding {
  const { code, message } = describeFailure(error);
  const bare = message.startsWith(`${file}: `) ? message.slice(file.length + 2) : message;
  return { severity: "error", code, node: null, input: null, message: bare };
}

/** A finding whose message says which file it is about. */
export function inFile(file: string, finding: Finding): Finding {
  return finding.message.startsWith(`${file} `) ? finding : { ...finding, message: `${file}: ${finding.message}` };
}
