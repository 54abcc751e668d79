import { Readable } from "node:stream";
import contentDisposition from "content-disposition";
import { z } from "zod";
import { binary, errors, type Routes } from "../http/rest.ts";
import { exportAudit } from "./export-audit.ts";
import { auditFilterSchema } from "./read-audit.ts";

const TYPES = { csv: "text/csv; charset=utf-8", jsonl: "application/x-ndjson; charset=utf-8" };

/** The audit log as a file. */
export const auditRoutes: Routes = async (app, { deps }) => {
  app.get(
    "/audit",
    {
      config: { role: "admin" },
      exposeHeadRoute: false,
      schema: {
        operationId: "exportAuditLog",
        summary: "Export the audit log, newest first",
        querystring: auditFilterSchema.extend({ format: z.enum(["csv", "jsonl"]).default("jsonl") }),
        response: { 200: binary("The entries.", "*/*"), ...errors(422) },
      },
    },
    ({ query: { format, ...filter } }, reply) =>
      reply
        .type(TYPES[format])
        .header("cache-control", "no-store")
        .header("content-disposition", contentDisposition(`gesso-audit.${format}`))
        .send(Readable.from(exportAudit(deps.db, filter, format), { objectMode: false })),
  );
};
