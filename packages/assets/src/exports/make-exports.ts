import type { Sheet } from "../frames/sheet.ts";
import type { Delivery, Picture } from "../order.ts";
import { exportPictures } from "./export-pictures.ts";
import type { ExportOrder } from "./plan.ts";
import { exportUnity } from "./unity/export-unity.ts";

/** Makes each export that an order's pipeline names, from its finished pictures. Unity takes the sheet, if they are its frames. */
export async function makeExports(
  pictures: Picture[],
  order: ExportOrder,
  sheet?: Sheet,
): Promise<Omit<Delivery, "verdicts">> {
  const made: Omit<Delivery, "verdicts">[] = [];
  for (const wanted of order.pipeline.exports ?? []) {
    if (wanted.type !== "unity") made.push(await exportPictures(pictures, wanted, order));
    else
      for (const [index, subject] of (sheet ? [sheet] : pictures).entries()) {
        const first = (order.first ?? 0) + index;
        made.push({ files: await exportUnity(subject, wanted, { ...order, first }), warnings: [] });
      }
  }
  // Sprites share the files that describe their folders.
  const files = new Map(made.flatMap(({ files }) => files).map((file) => [file.path, file]));
  return { files: [...files.values()], warnings: made.flatMap(({ warnings }) => warnings) };
}
