import { wireTransformer } from "@gesso/templates";
import { initTRPC, type TRPCError } from "@trpc/server";
import type { FastifyReply, FastifyRequest } from "fastify";
import { requireCaller } from "../access/authenticate.ts";
import { type Caller, type Role, requireRole } from "../access/caller.ts";
import type { Deps } from "../deps.ts";
import { GessoError, toGessoError } from "../errors.ts";
import { type Audience, admit } from "../tokens/admit.ts";

/** What every procedure is given. */
export interface Context {
  deps: Deps;
  caller: Caller | null;
  request: FastifyRequest;
  reply: FastifyReply;
}

/** What a caller is told of a failed call. tRPC files every thrown error under "internal", with ours as the cause. */
export function explain(error: TRPCError): GessoError {
  const known = toGessoError(error.cause);
  if (known.code !== "internal" || error.code === "INTERNAL_SERVER_ERROR") return known;
  return new GessoError(error.code === "NOT_FOUND" ? "not_found" : "bad_request", error.message);
}

const t = initTRPC.context<Context>().create({
  transformer: wireTransformer,
  errorFormatter({ shape, error }) {
    const { code, message, status, details } = explain(error);
    return { code: shape.code, message, data: { code, httpStatus: status, details } };
  },
});

export const router = t.router;

/** A procedure that anyone may call. */
export const openProcedure = t.procedure;

/** A procedure that apps may call too. Its service must keep them to their own templates, runs and files. */
export const appProcedure = (audience: Required<Audience>) =>
  t.procedure.use(({ ctx, next }) => next({ ctx: { caller: admit(ctx.deps, requireCaller(ctx.caller), audience) } }));

const forRole = (role: Role) =>
  t.procedure.use(({ ctx, next }) => next({ ctx: { caller: requireRole(requireCaller(ctx.caller), role) } }));

/** A procedure for any person, and no app. */
export const procedure = forRole("viewer");

/** A procedure for those who may change templates and run them. */
export const authorProcedure = forRole("author");

/** A procedure for those who may approve. */
export const reviewerProcedure = forRole("reviewer");

/** A procedure for admins. */
export const adminProcedure = forRole("admin");
