import { boxesAt } from "./boxes.ts";
import type { ByteReader } from "./byte-reader.ts";
import { readExif } from "./read-exif.ts";
import type { Tags } from "./tags.ts";

/** Reads the EXIF item of an AVIF or HEIC picture: `iinf` says which item that is, and `iloc` where. */
export function readAvif(file: ByteReader, tags: Tags): void {
  const [box] = boxesAt(file, "meta");
  if (!box) return;
  const meta = box.from(4);
  for (const size of boxesAt(meta, "iprp", "ipco", "ispe")) tags.checkSize(size.from(4).uint(4), size.from(8).uint(4));
  const [[items], [places], [inline]] = [boxesAt(meta, "iinf"), boxesAt(meta, "iloc"), boxesAt(meta, "idat")];
  const id = items && findExifItem(items);
  const place = places && id !== undefined ? locate(places, id) : undefined;
  if (!place) return;
  const item = (place.isInline && inline ? inline : file).from(place.offset).part(place.length);
  item.skip(item.uint(4));
  readExif(item.rest(), tags);
}

function findExifItem(items: ByteReader): number | undefined {
  for (const entry of boxesAt(items.from(items.uint(1) === 0 ? 6 : 8), "infe")) {
    const id = entry.uint(entry.uint(4) >>> 24 === 3 ? 4 : 2);
    entry.skip(2);
    if (entry.type() === "Exif") return id;
  }
  return undefined;
}

function locate(places: ByteReader, wanted: number) {
  const version = places.uint(4) >>> 24;
  const widths = places.uint(2);
  const [offsetWidth = 0, lengthWidth = 0, baseWidth = 0, indexWidth = 0] = [12, 8, 4, 0].map(
    (at) => (widths >> at) & 15,
  );
  const [idWidth, before] = [version < 2 ? 2 : 4, version > 0 ? indexWidth : 0];
  for (let count = places.uint(idWidth); count > 0; count--) {
    const id = places.uint(idWidth);
    const isInline = version > 0 && places.uint(2) % 16 === 1;
    places.skip(2);
    const base = places.uint(baseWidth);
    const extents = places.part(places.uint(2) * (before + offsetWidth + lengthWidth));
    if (id !== wanted) continue;
    extents.skip(before);
    return { isInline, offset: base + extents.uint(offsetWidth), length: extents.uint(lengthWidth) };
  }
  return undefined;
}
