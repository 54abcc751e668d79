import { sentName } from "@gesso/templates/edit";
import { z } from "zod";
import { getReadableUpload } from "../files/file-access.ts";
import { pageSchema } from "../page.ts";
import { adminProcedure, authorProcedure, procedure, router } from "../trpc/trpc.ts";
import { authoringCatalog } from "./authoring-catalog.ts";
import { listDrift } from "./drift/list-drift.ts";
import { drainBackend, freeMemory } from "./health/controls.ts";
import { examineBackends } from "./health/examine-backends.ts";
import { readLog, readMetadata, viewQueue } from "./health/look-inside.ts";
import { install, installSchema, restartBackend, viewManager } from "./health/manager.ts";
import { viewInventory } from "./health/view-inventory.ts";
import { keepInput, sendInput } from "./input-files.ts";
import { libraryOf, listBlueprints, readBlueprint, readWorkflow, workflowSchema } from "./library.ts";
import { listBackends, viewBackend } from "./list-backends.ts";
import { changeBackend } from "./setup/change-backend.ts";
import { backendChangeSchema, newBackendSchema } from "./setup/fields.ts";
import { addBackend, removeBackend } from "./setup/register.ts";
import { viewSetup } from "./setup/view-setup.ts";
import { viewCatalog } from "./view-catalog.ts";

const byName = z.object({ name: z.string() });

/** The ComfyUI servers that runs go to. */
export const backendsRouter = router({
  /** Names and addresses only, with no call to any backend. Empty means that the sandbox is in use. */
  names: procedure.query(({ ctx }) => ctx.deps.backends.registered()),
  list: procedure.query(({ ctx }) => listBackends(ctx.deps)),
  add: adminProcedure.input(newBackendSchema).mutation(({ ctx, input }) => addBackend(ctx.deps, ctx.caller, input)),
  setup: adminProcedure.input(byName).query(({ ctx, input }) => viewSetup(ctx.deps, input.name)),
  change: adminProcedure
    .input(backendChangeSchema)
    .mutation(({ ctx, input }) => changeBackend(ctx.deps, ctx.caller, input)),
  remove: adminProcedure.input(byName).mutation(({ ctx, input }) => removeBackend(ctx.deps, ctx.caller, input.name)),

  get: procedure.input(byName).query(({ ctx, input }) => viewBackend(ctx.deps, input.name)),
  inventory: procedure.input(byName).query(({ ctx, input }) => viewInventory(ctx.deps, input.name)),
  drift: procedure.input(pageSchema.extend(byName.shape)).query(({ ctx, input }) => listDrift(ctx.deps.db, input)),
  queue: procedure.input(byName).query(({ ctx, input }) => viewQueue(ctx.deps, input.name)),
  metadata: procedure
    .input(byName.extend({ folder: z.string(), model: z.string() }))
    .query(({ ctx, input }) => readMetadata(ctx.deps, input)),
  log: adminProcedure.input(byName).query(({ ctx, input }) => readLog(ctx.deps, input.name)),
  doctor: procedure
    .input(byName.partial())
    .query(({ ctx, input }) => examineBackends(ctx.deps, ctx.caller, input.name)),

  drain: adminProcedure
    .input(byName.extend({ isDraining: z.boolean() }))
    .mutation(({ ctx, input }) => drainBackend(ctx.deps, ctx.caller, input)),
  free: adminProcedure.input(byName).mutation(({ ctx, input }) => freeMemory(ctx.deps, ctx.caller, input.name)),
  manager: adminProcedure.input(byName).query(({ ctx, input }) => viewManager(ctx.deps, input.name)),
  install: adminProcedure.input(installSchema).mutation(({ ctx, input }) => install(ctx.deps, ctx.caller, input)),
  restart: adminProcedure
    .input(byName.extend({ force: z.boolean().optional() }))
    .mutation(({ ctx, input }) => restartBackend(ctx.deps, ctx.caller, input)),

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
