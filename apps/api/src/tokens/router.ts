import { z } from "zod";
import { adminProcedure, router } from "../trpc/trpc.ts";
import { createToken, listTokens, newTokenSchema, revokeToken } from "./manage-tokens.ts";

/** The tokens of apps. */
export const tokensRouter = router({
  list: adminProcedure.query(({ ctx }) => listTokens(ctx.deps)),
  create: adminProcedure.input(newTokenSchema).mutation(({ ctx, input }) => createToken(ctx.deps, ctx.caller, input)),
  revoke: adminProcedure
    .input(z.object({ id: z.string().max(200) }))
    .mutation(({ ctx, input }) => revokeToken(ctx.deps, ctx.caller, input.id)),
});
