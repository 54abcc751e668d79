import { adminProcedure, router } from "../trpc/trpc.ts";
import { listActors, listAudit, listAuditSchema } from "./read-audit.ts";

/** Who did what. Its export is at `GET /v1/audit`. */
export const auditRouter = router({
  list: adminProcedure.input(listAuditSchema).query(({ ctx, input }) => listAudit(ctx.deps.db, input)),
  actors: adminProcedure.query(({ ctx }) => listActors(ctx.deps.db)),
});
