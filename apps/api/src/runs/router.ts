import { z } from "zod";
import { viewQueue } from "../queue/view-queue.ts";
import { appProcedure, authorProcedure, procedure, router } from "../trpc/trpc.ts";
import { cancelRunFor } from "./cancel-run.ts";
import { compareRuns } from "./compare/compare-runs.ts";
import { reproduceRun } from "./compare/reproduce-run.ts";
import { createRun } from "./create-run.ts";
import { choicesSchema, formChoices } from "./form-choices.ts";
import { listRuns, listRunsSchema } from "./list-runs.ts";
import { runRequestSchema } from "./run-request.ts";
import { getRunDetail, getRunFor } from "./view-run.ts";

const byId = z.object({ id: z.string() });
const reader = appProcedure({ role: "viewer", scope: "run" });
const runner = appProcedure({ role: "author", scope: "run" });

/** Runs. Their live events are at `GET /v1/runs/{id}/events`. */
export const runsRouter = router({
  list: reader.input(listRunsSchema).query(({ ctx, input }) => listRuns(ctx.deps, ctx.caller, input)),
  get: reader.input(byId).query(({ ctx, input }) => getRunDetail(ctx.deps, ctx.caller, input.id)),
  choices: procedure.input(choicesSchema).query(({ ctx, input }) => formChoices(ctx.deps, input)),
  /** `id` is the template's. */
  create: runner.input(runRequestSchema.extend(byId.shape)).mutation(async ({ ctx, input }) => {
    const { id } = await createRun(ctx.deps, ctx.caller, input);
    return getRunFor(ctx.deps, ctx.caller, { id });
  }),
  queue: procedure.query(({ ctx }) => viewQueue(ctx.deps, ctx.caller)),
  compare: procedure
    .input(z.object({ before: z.string(), after: z.string() }))
    .query(({ ctx, input }) => compareRuns(ctx.deps, ctx.caller, input)),
  reproduce: authorProcedure
    .input(byId.extend({ backend: z.string().nullish() }))
    .mutation(async ({ ctx, input }) =>
      getRunFor(ctx.deps, ctx.caller, { id: await reproduceRun(ctx.deps, ctx.caller, input) }),
    ),
  cancel: runner.input(byId).mutation(async ({ ctx, input }) => {
    await cancelRunFor(ctx.deps, ctx.caller, input.id);
    return getRunFor(ctx.deps, ctx.caller, input);
  }),
});
