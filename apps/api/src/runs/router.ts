import { z } from "zod";
import { procedure, router } from "../trpc/trpc.ts";
import { cancelRun } from "./cancel-run.ts";
import { createRun, runRequestSchema } from "./create-run.ts";
import { choicesSchema, formChoices } from "./form-choices.ts";
import { getRun, getRunDetail, listRuns, listRunsSchema } from "./view-run.ts";

const byId = z.object({ id: z.string() });

/** Runs. Their live events are at `GET /v1/runs/{id}/events`. */
export const runsRouter = router({
  list: procedure.input(listRunsSchema).query(({ ctx, input }) => listRuns(ctx.deps, input)),
  get: procedure.input(byId).query(({ ctx, input }) => getRunDetail(ctx.deps, input.id)),
  choices: procedure.input(choicesSchema).query(({ ctx, input }) => formChoices(ctx.deps, input)),
  /** `id` is the template's. */
  create: procedure.input(runRequestSchema.extend(byId.shape)).mutation(async ({ ctx, input }) => {
    const { id } = await createRun(ctx.deps, ctx.caller, input);
    return getRun(ctx.deps, id);
  }),
  cancel: procedure.input(byId).mutation(async ({ ctx, input }) => {
    await cancelRun(ctx.deps, input.id);
    return getRun(ctx.deps, input.id);
  }),
});
