import type { FastifyRequest } from "fastify";
import type { FastifyPluginAsyncZod } from "fastify-type-provider-zod";
import { z } from "zod";
import type { Caller } from "../access/caller.ts";
import type { Deps } from "../deps.ts";
import { detailSchema } from "../errors.ts";
import type { Audience } from "../tokens/admit.ts";

declare module "fastify" {
  interface FastifyRequest {
    /** Set for every route under /v1, before its body is read. */
    caller: Caller;
    /** Whether its credential is still good, for a reply that takes a while. */
    isStillAllowed(): Promise<boolean>;
  }

  /** Every route under /v1 must give a role. */
  interface FastifyContextConfig extends Partial<Audience> {}
}

/** A feature's REST routes, mounted under /v1. */
export type Routes = FastifyPluginAsyncZod<{ deps: Deps }>;

/** A parameter's value as apps get it. */
export const publicValueSchema = z.union([z.string(), z.number(), z.boolean()]);

const errorSchema = z
  .object({
    error: z.object({ code: z.string(), message: z.string(), details: z.array(detailSchema) }),
  })
  .describe("An error.");

/** The error replies of a route, besides the 401, 403 and 429 that all have. */
export function errors<Status extends number>(
  ...statuses: Status[]
): Record<Status | 401 | 403 | 429, typeof errorSchema> {
  return Object.fromEntries([401, 403, 429, ...statuses].map((status) => [status, errorSchema])) as Record<
    Status | 401 | 403 | 429,
    typeof errorSchema
  >;
}

/** A reply that is not JSON. */
export function binary(description: string, contentType: string) {
  return { description, content: { [contentType]: { schema: z.unknown() } } };
}

/** A page of a list. */
export function pageOf<Item extends z.ZodType>(item: Item) {
  return z.object({ items: z.array(item), nextCursor: z.string().nullable() });
}

/** The address by which the caller reached us, so that the URLs in a reply work for them. */
export function originOf(request: FastifyRequest): string {
  const protocol = request.headers["x-forwarded-proto"] === "https" ? "https" : request.protocol;
  return `${protocol}://${request.host}`;
}
