import type { Format } from "@gesso/templates";
import { parseHex } from "../color/parse-hex.ts";
import type { Picture } from "../order.ts";
import { flatten } from "../pixels/flatten.ts";

/** What gates should see of a picture that is written in a format. A JPEG has no transparency. */
export function asWritten(picture: Picture, format?: Format): Picture {
  return format?.type === "jpeg" ? flatten(picture, parseHex(format.matte ?? "#ffffff")) : picture;
}
