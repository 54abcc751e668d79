import { z } from "zod";

const timeSchema = z.union(
  [z.iso.date(), z.iso.datetime({ offset: true })],
  "write a date as 2030-12-31, or an ISO time",
);

/** How a list is narrowed to a span of time. */
export const spanSchema = z.object({
  since: timeSchema.optional().describe("An ISO time, or the start of a date in UTC."),
  until: timeSchema.optional().describe("An ISO time, or the end of a date in UTC."),
});

/** A span, as the filter of a column. */
export function spanOf({ since, until }: z.infer<typeof spanSchema>): { gte?: Date; lte?: Date } {
  const timeOf = (text: string | undefined, ofDay: string) =>
    text ? new Date(text.includes("T") ? text : `${text}T${ofDay}Z`) : undefined;
  return { gte: timeOf(since, "00:00:00"), lte: timeOf(until, "23:59:59.999") };
}
