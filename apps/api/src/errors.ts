import { BackendError } from "@gesso/comfy";
import { WorkflowError } from "@gesso/graph-core";
import { z } from "zod";

const STATUS = {
  bad_request: 400,
  unauthorized: 401,
  forbidden: 403,
  not_found: 404,
  not_approved: 404,
  conflict: 409,
  branch_moved: 409,
  merge_conflict: 409,
  not_finished: 409,
  may_be_charged: 409,
  review_required: 409,
  review_changed: 409,
  withdrawn: 410,
  freed: 410,
  too_large: 413,
  invalid_request: 422,
  invalid_inputs: 422,
  invalid_workflow: 422,
  invalid_template: 422,
  invalid_on_backend: 422,
  secret_found: 422,
  rate_limited: 429,
  internal: 500,
  backend_unavailable: 503,
  provider_unavailable: 503,
  disk_full: 507,
} as const;

/** Every way in which a request can fail. */
export type ErrorCode = keyof typeof STATUS;

/** One of the things wrong with a request. */
export const detailSchema = z.object({
  message: z.string(),
  code: z.string().optional(),
  param: z.string().optional().describe("The template parameter or request field at fault."),
  node: z.string().nullish(),
  input: z.string().nullish(),
  line: z.number().optional().describe("In a batch: the line of the CSV."),
  column: z.string().optional().describe("In a batch: the heading of a column that names no parameter."),
  row: z.number().optional().describe("In a batch: the row of the list, from 1."),
});

/** One of the things wrong with a request. */
export type Detail = z.infer<typeof detailSchema>;

/** A failure that its caller can act on. The message names the cause and the next step. */
export class GessoError extends Error {
  override name = "GessoError";
  readonly code: ErrorCode;
  readonly status: number;
  readonly details: Detail[];

  constructor(code: ErrorCode, message: string, details: Detail[] = []) {
    super(message);
    this.code = code;
    this.status = STATUS[code];
    this.details = details;
  }

  /** An error whose message is its details, a line each. */
  static listing(code: ErrorCode, details: Detail[], heading?: string): GessoError {
    const lines = details.slice(0, 20).map((detail) => detail.message);
    if (details.length > lines.length) lines.push(`And ${details.length - lines.length} more.`);
    return new GessoError(code, [...(heading ? [heading] : []), ...lines].join("\n"), details);
  }
}

/** What a caller is told of any error. A fault of our own reveals nothing. */
export function toGessoError(error: unknown): GessoError {
  if (error instanceof GessoError) return error;
  if (error instanceof WorkflowError)
    return new GessoError("invalid_workflow", error.message, [{ code: error.code, message: error.message }]);
  if (error instanceof BackendError) return new GessoError("backend_unavailable", error.message);
  if (error instanceof z.ZodError) return GessoError.listing("invalid_request", error.issues.flatMap(describeIssue));
  const code = error instanceof Error && "code" in error ? error.code : undefined;
  if (
    code === "ENOSPC" ||
    code === "EDQUOT" ||
    (error instanceof Error && /database or disk is full/.test(error.message))
  )
    return new GessoError("disk_full", "The disk that holds Gesso's data is full. Free some space and try again.");
  return new GessoError("internal", "Gesso ran into a fault of its own. The server's log has the details.");
}

function describeIssue(issue: z.core.$ZodIssue): Detail[] {
  if (issue.code === "unrecognized_keys") {
    return issue.keys.map((param) => ({
      param,
      message: `${param} is not a field of this request. A template's parameters go inside "inputs".`,
    }));
  }
  const param = z.core.toDotPath(issue.path);
  return [param ? { param, message: `${param}: ${issue.message}.` } : { message: `${issue.message}.` }];
}
