import contentDisposition from "content-disposition";
import { CSV_TYPE } from "../batches/csv/write-csv.ts";
import { binary, errors, type Routes } from "../http/rest.ts";
import { readUsage, usageFilterSchema } from "./read-usage.ts";
import { usageCsv } from "./usage-csv.ts";
import { groupingSchema, usageSchema } from "./views.ts";

/** Usage, for reports. */
export const usageRoutes: Routes = async (app, { deps }) => {
  app.get(
    "/usage",
    {
      config: { role: "viewer" },
      schema: {
        operationId: "getUsage",
        summary: "GPU time and cost, by template, caller, backend and day",
        querystring: usageFilterSchema,
        response: { 200: usageSchema, ...errors(422) },
      },
    },
    ({ caller, query }) => readUsage(deps, caller, query),
  );

  app.get(
    "/usage.csv",
    {
      config: { role: "viewer" },
      schema: {
        operationId: "exportUsage",
        summary: "One split of usage, as CSV",
        querystring: usageFilterSchema.extend({ by: groupingSchema.default("template") }),
        response: { 200: binary("The table.", "text/csv"), ...errors(422) },
      },
    },
    async ({ caller, query: { by, ...filter } }, reply) => {
      const usage = await readUsage(deps, caller, filter);
      return reply
        .type(CSV_TYPE)
        .header("content-disposition", contentDisposition(`gesso-usage-by-${by}.csv`))
        .send(usageCsv(usage, by));
    },
  );
};
