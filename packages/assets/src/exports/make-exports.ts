import type { Delivery, Order, Picture } from "../order.ts";
import { exportPictures } from "./export-pictures.ts";

/** Makes each export that an order's pipeline names, from its finished pictures. */
export async function makeExports(pictures: Picture[], order: Order): Promise<Omit<Delivery, "verdicts">> {
  const made: Omit<Delivery, "verdicts">[] = [];
  for (const wanted of order.pipeline.exports ?? []) {
    if (wanted.type !== "unity") made.push(await exportPictures(pictures, wanted, order));
  }
  return { files: made.flatMap(({ files }) => files), warnings: made.flatMap(({ warnings }) => warnings) };
}
