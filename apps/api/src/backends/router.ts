import { sentName } from "@gesso/templates/edit";
import { z } from "zod";
import { getReadableUpload } from "../files/file-access.ts";
import { adminProcedure, authorProcedure, procedure, router } from "../trpc/trpc.ts";
import { authoringCatalog } from "./authoring-catalog.ts";
import { keepInput, sendInput } from "./input-files.ts";
import { libraryOf, listBlueprints, readBlueprint, readWorkflow, workflowSchema } from "./library.ts";
import { listBackends } from "./list-backends.ts";
import { addBackend, newBackendSchema, removeBackend } from "./register.ts";
import { viewCatalog } from "./view-catalog.ts";

const byName = z.object({ name: z.string() });

/** The ComfyUI servers that runs go to. */
export const backendsRouter = router({
  /** Names and addresses only, with no call to any backend. Empty means that the sandbox is in use. */
  names: procedure.query(({ ctx }) => ctx.deps.backends.registered()),
  list: procedure.query(({ ctx }) => listBackends(ctx.deps)),
  add: adminProcedure.input(newBackendSchema).mutation(({ ctx, input }) => addBackend(ctx.deps, ctx.caller, input)),
  remove: adminProcedure.input(byName).mutation(({ ctx, input }) => removeBackend(ctx.deps, ctx.caller, input.name)),
  catalog: procedure
    .input(byName.extend({ fresh: z.boolean().optional() }))
    .query(({ ctx, input }) => viewCatalog(ctx.deps, input)),
  authoringCatalog: procedure.query(({ ctx }) => authoringCatalog(ctx.deps)),
  blueprints: authorProcedure.input(byName).query(({ ctx, input }) => listBlueprints(ctx.deps, input.name)),
  blueprint: authorProcedure
    .input(byName.extend({ id: z.string() }))
    .query(({ ctx, input }) => readBlueprint(ctx.deps, input)),
  saved: authorProcedure.input(byName).query(async ({ ctx, input }) => (await libraryOf(ctx.deps, input.name)).saved()),
  gallery: authorProcedure
    .input(byName)
    .query(async ({ ctx, input }) => (await libraryOf(ctx.deps, input.name)).gallery()),
  workflow: authorProcedure.input(workflowSchema).query(({ ctx, input }) => readWorkflow(ctx.deps, input)),
  /** Puts an upload, named by its id, in the input folder. `value` is what a loader's widget must hold. */
  sendFile: authorProcedure
    .input(byName.extend({ upload: z.string() }))
    .mutation(async ({ ctx: { deps, caller }, input }) => {
      const { client } = await deps.backends.get(input.name);
      const file = await getReadableUpload(deps.db, caller, input.upload);
      return { value: await sendInput(deps, client, { ...file, sentAs: sentName(file) }) };
    }),
  /** The other way: the id of an upload of the file that a loader's widget names. */
  keepFile: authorProcedure
    .input(byName.extend({ value: z.string().min(1).max(1000) }))
    .mutation(async ({ ctx, input }) => ({ id: (await keepInput(ctx.deps, ctx.caller, input)).id })),
});
