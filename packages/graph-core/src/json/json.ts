/** JSON as ComfyUI writes it: integers past 2^53 are `bigint`, and a `number` may be NaN or infinite. */
export type Json = null | boolean | number | bigint | string | Json[] | JsonObject;

/** A JSON object. Keys come from users' files, so look them up with `Object.hasOwn` in mind. */
export interface JsonObject {
  [key: string]: Json;
}
