import { AssetError, type Order } from "../../order.ts";
import { checkSource } from "../../read/decode.ts";
import { readHeader } from "../../read/read-header.ts";
import { decodeFirst } from "../../read-picture.ts";
import { type Sketch, sketchOf } from "./sketch-of.ts";

/** Checks a reference and starts to decode it. That takes another thread, so other gates run until its sketch is needed. */
export async function openReference(
  id: string,
  { references, sketches, maxPixels }: Pick<Order, "references" | "sketches" | "maxPixels">,
): Promise<{ sketch: Promise<Sketch> }> {
  const known = sketches?.get(id);
  if (known) return { sketch: Promise.resolve(known) };
  const subject = `The likeness gate's reference, ${id},`;
  function refuse(cause: unknown): never {
    throw cause instanceof AssetError
      ? new AssetError(`${subject} cannot be used. ${cause.message}`, { cause })
      : cause;
  }
  const bytes = references[id];
  if (!bytes) throw new AssetError(`${subject} is missing. Upload it again and choose it in the gate.`);
  const header = await readHeader(bytes)
    .then((read) => {
      checkSource(read, 1, maxPixels);
      return read;
    })
    .catch(refuse);
  const sketch = decodeFirst(bytes, header).then(sketchOf, refuse);
  // A failure waits for the gate, and must not end the process as unhandled before then.
  sketch.then((read) => sketches?.set(id, read)).catch(() => undefined);
  return { sketch };
}
