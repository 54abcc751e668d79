import { z } from "zod";
import { logSchema, readLog } from "../history/read-log.ts";
import { movesSchema, readMoves } from "../history/read-moves.ts";
import { procedure, router } from "../trpc/trpc.ts";
import { approve, labelSchema, setLabel } from "./approve.ts";
import { commit, commitSchema } from "./commit.ts";
import { fixRevision, fixSchema, listFixes } from "./fix-revision.ts";
import { inspect, inspectSchema } from "./inspect.ts";
import { listTemplates, listTemplatesSchema } from "./list-templates.ts";
import { addressSchema } from "./resolve.ts";
import { viewGraph, viewTemplate } from "./view-template.ts";

const viewSchema = z.object({ ...addressSchema.shape, prefer: z.enum(["branch", "approved"]).default("branch") });

/** Templates and their history. */
export const registryRouter = router({
  list: procedure.input(listTemplatesSchema).query(({ ctx, input }) => listTemplates(ctx.deps, input)),
  get: procedure.input(viewSchema).query(({ ctx, input }) => viewTemplate(ctx.deps, input)),
  graph: procedure.input(addressSchema).query(({ ctx, input }) => viewGraph(ctx.deps, input)),
  log: procedure.input(logSchema).query(({ ctx, input }) => readLog(ctx.deps, input)),
  moves: procedure.input(movesSchema).query(({ ctx, input }) => readMoves(ctx.deps, input)),
  inspect: procedure.input(inspectSchema).query(({ ctx, input }) => inspect(ctx.deps, ctx.caller, input)),
  commit: procedure.input(commitSchema).mutation(({ ctx, input }) => commit(ctx.deps, ctx.caller, input)),
  fixes: procedure.input(addressSchema).query(({ ctx, input }) => listFixes(ctx.deps, input)),
  fix: procedure.input(fixSchema).mutation(({ ctx, input }) => fixRevision(ctx.deps, ctx.caller, input)),
  approve: procedure.input(addressSchema).mutation(({ ctx, input }) => approve(ctx.deps, ctx.caller, input)),
  label: procedure.input(labelSchema).mutation(({ ctx, input }) => setLabel(ctx.deps, ctx.caller, input)),
});
