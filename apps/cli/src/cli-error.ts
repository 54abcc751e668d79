import type { Detail } from "@gesso/api";

/** What a command's exit status means. */
export const EXIT = { fine: 0, finding: 1, failed: 2 } as const;

/** A reason why a command could not do its job. The message names the cause and the next step. */
export class CliError extends Error {
  override name = "CliError";
  readonly code: string;
  readonly details: Detail[];

  constructor(code: string, message: string, details: Detail[] = []) {
    super(message);
    this.code = code;
    this.details = details;
  }
}

const FILE_PROBLEMS: Record<string, string> = {
  ENOENT: "does not exist. Check the path.",
  EISDIR: "is a folder. Name a file.",
  ENOTDIR: "has a file where a folder should be. Check the path.",
  EEXIST: "is a file, where a folder is needed. Choose another path.",
  EACCES: "may not be opened by this user. Check its permissions.",
  EPERM: "may not be opened by this user. Check its permissions.",
  ENOSPC: "cannot be written: the disk is full. Free some space.",
};

/** Any error as users are told of it, with no stack trace. */
export function describeFailure(error: unknown): { code: string; message: string; details: Detail[] } {
  if (!(error instanceof Error)) return { code: "failed", message: String(error), details: [] };
  // A refusal by the server comes wrapped by the tRPC client: in `data`, or as the cause if it never reached tRPC.
  if (error.cause instanceof CliError) return describeFailure(error.cause);
  const {
    code = "failed",
    details = [],
    path,
    data,
  } = error as Partial<CliError & { path: string; data: Partial<CliError> }>;
  const problem = path && FILE_PROBLEMS[code];
  if (problem) return { code: "bad_path", message: `${path} ${problem}`, details };
  return { code: data?.code ?? code, message: error.message, details: data?.details ?? details };
}
