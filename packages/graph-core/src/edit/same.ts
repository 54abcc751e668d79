import { type Json, sameJson } from "../json/json.ts";

/** Whether two parts of a graph, which are plain data, are equal. */
export function same<T>(one: T, other: T): boolean {
  return one === other || sameJson(one as Json, other as Json);
}
