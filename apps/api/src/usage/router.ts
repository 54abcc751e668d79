import { procedure, router } from "../trpc/trpc.ts";
import { listCallers } from "./list-callers.ts";
import { readUsage, usageFilterSchema } from "./read-usage.ts";

/** What runs have taken and cost. */
export const usageRouter = router({
  get: procedure.input(usageFilterSchema).query(({ ctx, input }) => readUsage(ctx.deps, ctx.caller, input)),
  callers: procedure.query(({ ctx }) => listCallers(ctx.deps.db)),
});
