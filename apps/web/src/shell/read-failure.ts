import type { AppRouter } from "@gesso/api";
import { isTRPCClientError, type TRPCClientError } from "@trpc/client";

type Detail = NonNullable<TRPCClientError<AppRouter>["data"]>["details"][number];

/** A refusal by the server, or the lack of an answer. The message names the cause and the next step. */
export class Failure extends Error {
  readonly code: string;
  readonly details: Detail[];

  constructor({ code, message, details = [] }: { code: string; message: string; details?: Detail[] }) {
    super(message);
    this.code = code;
    this.details = details;
  }

  /** What is wrong with one field of the request, worded to stand beneath it. */
  about(field: string): string | undefined {
    const message = this.details.find(({ param }) => param === field)?.message;
    return message?.replace(/^[\w.]+: (.)/, (_, first) => first.toUpperCase());
  }
}

/** The failure of a request that got no answer from Gesso. */
export function unreachable(): Failure {
  const message = "Gesso's server does not answer. Check that it is running, then try again.";
  return new Failure({ code: "unreachable", message });
}

/** Any error, in the one shape that pages show. */
export function readFailure(error: unknown): Failure {
  if (error instanceof Failure) return error;
  if (isTRPCClientError<AppRouter>(error)) {
    return error.data ? new Failure({ ...error.data, message: error.message }) : unreachable();
  }
  return new Failure({ code: "internal", message: error instanceof Error ? error.message : String(error) });
}
