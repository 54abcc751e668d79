import type { Order } from "../order.ts";

/** What a file says of itself, besides its size. */
export type About = Order["about"] & { name: string };

/** What to write into an order's files, or nothing if its pipeline strips them. */
export function aboutOf({ about, name, pipeline }: Order): About | undefined {
  return pipeline.metadata === "strip" ? undefined : { ...about, name };
}
