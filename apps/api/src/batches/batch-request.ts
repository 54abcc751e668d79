import { isJsonObject } from "@gesso/graph-core";
import { z } from "zod";
import { runRequestSchema } from "../runs/run-request.ts";

// As in a run's inputs, a key named __proto__ must reach the check for unknown parameters.
const objectOf = <Value>(isValue: (value: unknown) => boolean, expected: string) =>
  z.custom<Record<string, Value>>((given) => isJsonObject(given) && Object.values(given).every(isValue), expected);

/** What a caller asks for in a batch: a run's request, which all its runs share, and what sets them apart. */
export const batchRequestSchema = runRequestSchema.extend({
  title: z.string().trim().max(200).nullish(),
  rows: z
    .array(objectOf<unknown>(() => true, "expected an object").meta({ type: "object" }))
    .nullish()
    .describe("A run for each, with its values over those of `inputs`."),
  csv: z.string().nullish().describe("The same as a table, whose header names parameters."),
  csvBase64: z.base64().nullish().describe("The bytes of such a table, in whichever encoding it was saved."),
  ignoreColumns: z.array(z.string()).max(200).nullish().describe("Headings of the table that are not parameters."),
  grid: objectOf<unknown[] | string>(
    (values) => Array.isArray(values) || typeof values === "string",
    "expected an array or a text of values for each parameter",
  )
    .meta({ type: "object" })
    .nullish()
    .describe(
      'A run for each combination of values, and for each row. Give arrays, or "euler, heun", "10..30:5" or "random:4".',
    ),
  files: objectOf<string>((id) => typeof id === "string", "expected the id of an upload for each name")
    .meta({ type: "object" })
    .nullish()
    .describe("Ids of uploads, by the names that the rows or the grid give them."),
});

/** A batch's request, with the template that it is for. */
export type BatchRequest = z.infer<typeof batchRequestSchema> & { id: string; idempotencyKey?: string };
