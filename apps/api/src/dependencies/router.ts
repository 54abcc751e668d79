import { addressSchema } from "../registry/resolve.ts";
import { procedure, router } from "../trpc/trpc.ts";
import { checkOnBackend, checkSchema, viewDependencies } from "./view-dependencies.ts";

/** What revisions need. Each backend is checked by its own call, so that one that is down holds up no other. */
export const dependenciesRouter = router({
  list: procedure.input(addressSchema).query(({ ctx, input }) => viewDependencies(ctx.deps, input)),
  check: procedure.input(checkSchema).query(({ ctx, input }) => checkOnBackend(ctx.deps, input)),
});
