import { z } from "zod";
import { procedure, router } from "../trpc/trpc.ts";
import { listBackends } from "./list-backends.ts";
import { addBackend, newBackendSchema, removeBackend } from "./register.ts";

/** The ComfyUI servers that runs go to. */
export const backendsRouter = router({
  /** Names and addresses only, with no call to any backend. Empty means that the sandbox is in use. */
  names: procedure.query(({ ctx }) => ctx.deps.backends.registered()),
  list: procedure.query(({ ctx }) => listBackends(ctx.deps)),
  add: procedure.input(newBackendSchema).mutation(({ ctx, input }) => addBackend(ctx.deps, input)),
  remove: procedure
    .input(z.object({ name: z.string() }))
    .mutation(({ ctx, input }) => removeBackend(ctx.deps, input.name)),
});
