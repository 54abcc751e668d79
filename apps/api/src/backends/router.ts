import { sentName } from "@gesso/templates/edit";
import { z } from "zod";
import { getUpload } from "../files/uploads.ts";
import { procedure, router } from "../trpc/trpc.ts";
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
  add: procedure.input(newBackendSchema).mutation(({ ctx, input }) => addBackend(ctx.deps, input)),
  remove: procedure.input(byName).mutation(({ ctx, input }) => removeBackend(ctx.deps, input.name)),
  catalog: procedure
    .input(byName.extend({ fresh: z.boolean().optional() }))
    .query(({ ctx, input }) => viewCatalog(ctx.deps, input)),
  authoringCatalog: procedure.query(({ ctx }) => authoringCatalog(ctx.deps)),
  blueprints: procedure.input(byName).query(({ ctx, input }) => listBlueprints(ctx.deps, input.name)),
  blueprint: procedure
    .input(byName.extend({ id: z.string() }))
    .query(({ ctx, input }) => readBlueprint(ctx.deps, input)),
  saved: procedure.input(byName).query(async ({ ctx, input }) => (await libraryOf(ctx.deps, input.name)).saved()),
  gallery: procedure.input(byName).query(async ({ ctx, input }) => (await libraryOf(ctx.deps, input.name)).gallery()),
  workflow: procedure.input(workflowSchema).query(({ ctx, input }) => readWorkflow(ctx.deps, input)),
  /** Puts an upload, named by its id, in the input folder. `value` is what a loader's widget must hold. */
  sendFile: procedure.input(byName.extend({ upload: z.string() })).mutation(async ({ ctx: { deps }, input }) => {
    const { client } = await deps.backends.get(input.name);
    const file = await getUpload(deps.db, input.upload);
    return { value: await sendInput(deps, client, { ...file, sentAs: sentName(file) }) };
  }),
  /** The other way: the id of an upload of the file that a loader's widget names. */
  keepFile: procedure
    .input(byName.extend({ value: z.string().min(1).max(1000) }))
    .mutation(async ({ ctx, input }) => ({ id: (await keepInput(ctx.deps, ctx.caller, input)).id })),
});
